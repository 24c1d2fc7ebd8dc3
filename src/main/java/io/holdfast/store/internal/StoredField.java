package io.holdfast.store.internal;

import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.TypeTest;
import io.holdfast.internal.verify.Verifier;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Stored;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One {@link Stored} field. Where a method takes a target, that is ignored, and may be null, for a static field. */
final class StoredField {
    private static final Object ABSENT = new Object();

    private static final TypeTest PROPERTY_STORE = new TypeTest(List.of(PropertyStore.class));
    private static final FieldCache<StoredField> DECLARED = new FieldCache<>(StoredField::new);
    private static final JoinPointCache<StoredField> SITES =
            new JoinPointCache<>(point -> of(JoinPoints.advisedField(point, new StoreRules())));

    /** Whether a read of some field of a class, declared or inherited, can put a default into the store. */
    private static final ClassCache<Boolean> READS_CAN_WRITE = new ClassCache<>(type -> StoreRules.storedFields(
                    ReflectedType.of(type))
            .anyMatch(field -> Defaults.canChange(ReflectedType.reflect(field).getType())));

    private final Field field;
    private final FieldModel model;
    private final String key;
    private final StoreMember member;
    private final StoredType type;
    private final SimilarKeys similarKeys;

    /** Null where the type rules out a changeable default. */
    private final @Nullable Defaults defaults;

    private StoredField(Field field) {
        Verifier.verify(field.getDeclaringClass());
        this.field = Reflection.open(field);
        this.model = Objects.requireNonNull(ReflectedType.model(field));
        this.key = StoreRules.keyOf(model);
        this.member = new StoreMember(StoreRules.storesOf(model).get(0), field);
        this.type = new StoredType(field, key);
        this.similarKeys = new SimilarKeys(type);
        this.defaults = Defaults.canChange(field.getType()) ? new Defaults(field, model) : null;
    }

    static StoredField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    static StoredField of(Field field) {
        return DECLARED.get(field);
    }

    /** What a read gives, where the field itself holds this default. */
    @Nullable
    Object read(@Nullable Object target, @Nullable Object byDefault) {
        Object owner = owner(target);
        return read(owner, member.storeOf(owner), byDefault, true);
    }

    /** Only a read by the user's code is live: edits of its result land in the store. Holdfast's own reads write nothing. */
    private @Nullable Object read(Object owner, @Nullable Object given, @Nullable Object byDefault, boolean live) {
        if (given == null && Construction.isUnderWay(owner)) {
            if (defaults != null) {
                defaults.noteConstructorsRead();
            }
            return byDefault;
        }
        Object store = required(given);
        if (store instanceof TextStore text) {
            return readText(owner, text, byDefault, live);
        }
        if ((store instanceof HashMap || store instanceof TreeMap)
                && READS_CAN_WRITE.get(owner instanceof Class<?> ofStatics ? ofStatics : owner.getClass())) {
            // Threads that only read fields, as under a shared lock, must not corrupt the map.
            synchronized (store) {
                return readObject(owner, store, byDefault, live);
            }
        }
        return readObject(owner, store, byDefault, live);
    }

    private @Nullable Object readText(Object owner, TextStore store, @Nullable Object byDefault, boolean live) {
        type.requireFormat();
        Object found = store.get(key);
        if (found != null && !(found instanceof String)) {
            return type.fit(found);
        }
        if (found == null && live) {
            similarKeys.noteAbsent(owner, store);
        }
        Object value = found instanceof String text ? type.parse(text) : byDefault;
        // A constructor edits the default itself, and never overwrites what is stored.
        if (!type.isCollection() || value == null || Construction.isUnderWay(owner)) {
            return value;
        }
        Collection<?> items = (Collection<?>) value;
        if (live) {
            return new StoredItems(store, type, found, items).view();
        }
        return type.isSet() ? new LinkedHashSet<>(items) : new ArrayList<>(items);
    }

    private @Nullable Object readObject(Object owner, Object store, @Nullable Object byDefault, boolean live) {
        PropertyStore properties = PROPERTY_STORE.matches(store) ? (PropertyStore) store : null;
        Object value = properties == null
                ? asMap(store).getOrDefault(key, ABSENT)
                : Objects.requireNonNullElse(properties.get(key), ABSENT);
        if (value == ABSENT && live) {
            similarKeys.noteAbsent(owner, store);
        }
        if (defaults != null && byDefault != null && Construction.isUnderWay(owner)) {
            return defaults.isGivenCopy(value) || value == ABSENT ? byDefault : type.fit(value);
        }
        if (value != ABSENT) {
            return type.fit(value);
        }
        if (defaults == null || byDefault == null) {
            return byDefault;
        }
        Object copy = defaults.copyOf(byDefault, owner, store);
        if (copy == byDefault || !live) {
            return copy;
        }
        defaults.giving(copy);
        try {
            if (properties != null) {
                properties.put(key, copy);
                return copy;
            }
            return type.fit(Objects.requireNonNullElse(asMap(store).putIfAbsent(key, copy), copy));
        } catch (UnsupportedOperationException storeIsReadOnly) {
            return defaults.readOnly(copy);
        }
    }

    /** Stores the value, or gives false if it is a default, which the caller must put in the field itself. */
    boolean write(@Nullable Object target, @Nullable Object value) {
        Object owner = owner(target);
        if (takesDefault(owner)) {
            return false;
        }
        put(required(member.storeOf(owner)), value);
        return true;
    }

    private void put(Object store, @Nullable Object value) {
        if (store instanceof TextStore text) {
            type.requireFormat();
            if (value == null) {
                text.remove(key);
            } else {
                text.putText(key, type.textFor(text, value));
            }
        } else if (PROPERTY_STORE.matches(store) && store instanceof PropertyStore properties) {
            properties.put(key, value);
        } else if (value == null && (store instanceof ConcurrentMap || store instanceof Hashtable)) {
            asMap(store).remove(key);
        } else {
            asMap(store).put(key, value);
        }
    }

    /** Throws what one of Holdfast's own writes would throw for a text store's sake, and writes nothing. */
    void refuseUnfit(Object target, @Nullable Object value) {
        Object owner = owner(target);
        if (value != null
                && !takesDefault(owner)
                && member.storeOf(owner) instanceof TextStore text
                && !isUnfitDefault(owner, text, value)) {
            type.textFor(text, value);
        }
    }

    /**
     * Tells whether the value is a default that the store cannot hold, as the NUL of a {@code char} field is. Holdfast's own
     * writes bring that back by removing the key, or {@code rejectChanges()} could never succeed.
     */
    private boolean isUnfitDefault(Object owner, Object store, @Nullable Object value) {
        return value != null
                && store instanceof TextStore text
                && type.isUnfitFor(text, value)
                && value.equals(defaultOf(owner));
    }

    /** The field as the user's code sees it, for the features that read and write by reflection. */
    FeatureCallbacks.Slot slot() {
        return new Place(member::storeOf);
    }

    private boolean takesDefault(Object owner) {
        if (model.isStatic()) {
            // As the write itself would have, this read initializes the class, or waits for the thread that does.
            defaultOf(owner);
        }
        return Construction.isUnderWay(owner);
    }

    private @Nullable Object defaultOf(Object owner) {
        return Reflection.read(field, owner);
    }

    private Object owner(@Nullable Object target) {
        return model.isStatic() ? field.getDeclaringClass() : Objects.requireNonNull(target);
    }

    private Object required(@Nullable Object store) {
        if (store == null) {
            throw StoreRules.NULL.misuse(member, model);
        }
        return store;
    }

    @SuppressWarnings("unchecked") // StoreMember has seen that the map takes this key and value.
    private static Map<String, @Nullable Object> asMap(@Nullable Object store) {
        return (Map<String, @Nullable Object>) Objects.requireNonNull(store);
    }

    private final class Place implements FeatureCallbacks.Slot {
        private final Function<Object, @Nullable Object> storeOf;

        Place(Function<Object, @Nullable Object> storeOf) {
            this.storeOf = storeOf;
        }

        @Override
        public @Nullable Object read(Object target) {
            Object owner = owner(target);
            Object byDefault = defaultOf(owner);
            return StoredField.this.read(owner, storeOf.apply(owner), byDefault, false);
        }

        @Override
        public void write(Object target, @Nullable Object value) {
            Object owner = owner(target);
            if (!takesDefault(owner)) {
                Object store = required(storeOf.apply(owner));
                put(store, isUnfitDefault(owner, store, value) ? null : value);
                return;
            }
            Reflection.write(field, owner, value);
        }

        @Override
        public FeatureCallbacks.Slot pinned(Object target) {
            Object store = storeOf.apply(owner(target));
            return new Place(owner -> store);
        }
    }
}

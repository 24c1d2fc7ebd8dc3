package io.holdfast.store.internal;

import io.holdfast.internal.FeatureCallbacks;
import io.holdfast.internal.Verifier;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.TypeTest;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Stored;
import java.lang.reflect.Field;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One {@link Stored} field. Where a method takes a target, that is ignored, and may be null, for a static field. */
final class StoredField {
    private static final Object ABSENT = new Object();

    private static final TypeTest PROPERTY_STORE = new TypeTest(List.of(PropertyStore.class));
    private static final FieldCache<StoredField> DECLARED = new FieldCache<>(StoredField::new);
    private static final JoinPointCache<StoredField> SITES = new JoinPointCache<>(point -> of(JoinPoints.field(point)));

    private final Field field;
    private final FieldModel model;
    private final String key;
    private final StoreMember member;
    private final StoredType type;

    private StoredField(Field field) {
        Verifier.verify(field.getDeclaringClass());
        this.field = Reflection.open(field);
        this.model = Objects.requireNonNull(ReflectedType.model(field));
        this.key = StoreRules.keyOf(model);
        this.member = new StoreMember(StoreRules.storesOf(model).get(0), field);
        this.type = new StoredType(field, key);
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
        return read(owner, member.storeOf(owner), byDefault);
    }

    private @Nullable Object read(Object owner, @Nullable Object store, @Nullable Object byDefault) {
        if (store == null && Construction.isUnderWay(owner)) {
            return byDefault;
        }
        if (PROPERTY_STORE.matches(required(store)) && store instanceof PropertyStore properties) {
            boolean ofText = store instanceof TextStore;
            if (ofText) {
                type.requireFormat();
            }
            Object value = properties.get(key);
            if (value == null) {
                return byDefault;
            }
            return ofText && value instanceof String text ? type.parse(text) : type.fit(value);
        }
        Object value = asMap(store).getOrDefault(key, ABSENT);
        return value == ABSENT ? byDefault : type.fit(value);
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
        if (PROPERTY_STORE.matches(store) && store instanceof PropertyStore properties) {
            if (store instanceof TextStore) {
                type.requireFormat();
            }
            properties.put(key, value);
        } else if (value == null && (store instanceof ConcurrentMap || store instanceof Hashtable)) {
            asMap(store).remove(key);
        } else {
            asMap(store).put(key, value);
        }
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
            return StoredField.this.read(owner, storeOf.apply(owner), byDefault);
        }

        @Override
        public void write(Object target, @Nullable Object value) {
            Object owner = owner(target);
            if (!takesDefault(owner)) {
                put(required(storeOf.apply(owner)), value);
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

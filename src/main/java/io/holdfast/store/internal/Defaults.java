package io.holdfast.store.internal;

import io.holdfast.MisuseException;
import io.holdfast.internal.callback.DeepCopies;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.Values;
import io.holdfast.store.Stored;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The defaults of one {@link Stored} field. One that can change is copied, so that no two stores share it. */
final class Defaults {
    private final Field field;
    private final FieldModel model;

    /** The last default that needs or allows no copy, which spares each read of it the search. */
    private volatile WeakReference<@Nullable Object> lastShared = new WeakReference<>(null);

    private volatile boolean reported;

    /** Null until a constructor reads the field, which in most classes none does. */
    private volatile @Nullable GivenCopies given;

    Defaults(Field field, FieldModel model) {
        this.field = field;
        this.model = model;
    }

    /** Tells whether a field of this type can hold something changeable, as far as a quick look shows. */
    static boolean canChange(Class<?> type) {
        return !type.isEnum() && ValueFormats.of(Values.boxed(type)) == null;
    }

    /** A copy, or the default itself if it cannot change or cannot be copied. */
    Object copyOf(Object byDefault, Object owner, Object inStore) {
        if (lastShared.get() == byDefault) {
            return byDefault;
        }
        Object copy;
        try {
            copy = Service.COPIES
                    .orElseThrow(() -> new MisuseException("Holdfast's META-INF/services are not on the class path."))
                    .copyIfChangeable(byDefault, part -> part == owner || part == inStore);
            if (!field.getType().isInstance(copy)) {
                throw new MisuseException("A copy would be a " + Values.typeOf(copy) + ".");
            }
        } catch (MisuseException obstacle) {
            report(byDefault, obstacle);
            copy = byDefault;
        }
        if (copy == byDefault) {
            lastShared = new WeakReference<>(byDefault);
        }
        return copy;
    }

    /** Notes a copy that a store is about to get. */
    void giving(Object copy) {
        GivenCopies known = given;
        if (known != null) {
            known.add(copy);
        }
    }

    /**
     * Tells a constructor's read whether the store holds only a copy of a default. It must then get the default: a constructor
     * that adds an item would otherwise add it to the store again for each new object.
     */
    boolean isGivenCopy(@Nullable Object stored) {
        GivenCopies known = noteConstructorsRead();
        return stored != null && known.contains(stored);
    }

    /** From now on the copies are remembered. */
    synchronized GivenCopies noteConstructorsRead() {
        GivenCopies known = Objects.requireNonNullElseGet(given, GivenCopies::new);
        given = known;
        return known;
    }

    /** A copy that belongs to no store must not take edits, since they would be lost. */
    Object readOnly(Object copy) {
        Class<?> type = field.getType();
        if (type == List.class) {
            return Collections.unmodifiableList((List<?>) copy);
        }
        if (type == Set.class) {
            return Collections.unmodifiableSet((Set<?>) copy);
        }
        if (type == Map.class) {
            return Collections.unmodifiableMap((Map<?, ?>) copy);
        }
        return type == Collection.class ? Collections.unmodifiableCollection((Collection<?>) copy) : copy;
    }

    /** Sharing such a default has always been allowed, so this cannot throw. */
    private void report(Object byDefault, MisuseException obstacle) {
        if (!reported && StoreRules.canSwitchStores(model)) {
            reported = true;
            System.getLogger(Stored.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            StoreRules.SHARED_DEFAULT.message(Names.of(field), Names.of(byDefault.getClass())),
                            obstacle);
        }
    }

    private static final class Service {
        static final Optional<DeepCopies> COPIES = ServiceLoader.load(
                        DeepCopies.class, DeepCopies.class.getClassLoader())
                .findFirst();
    }
}

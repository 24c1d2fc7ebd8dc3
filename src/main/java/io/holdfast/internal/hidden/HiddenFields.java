package io.holdfast.internal.hidden;

import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reaches the hidden fields without calling their accessors, which a mock or a proxy intercepts. */
public final class HiddenFields {
    /** The name of the field for an object's state. */
    public static final String STATE = "ajc$holdfast$state";

    private static final ClassCache<Optional<VarHandle>> STATES = handlesOn(STATE);
    private static final ClassCache<Optional<VarHandle>> PHASES = handlesOn("ajc$holdfast$phase");

    private HiddenFields() {}

    public static @Nullable Object state(Stateful object) {
        Optional<VarHandle> field = STATES.get(object.getClass());
        return field.isPresent() ? (Object) field.get().getVolatile((Object) object) : object.ajc$holdfast$peek();
    }

    /** A handle on the field for the state, or null if there can be none. */
    public static @Nullable VarHandle stateField(Class<?> type) {
        return Stateful.class.isAssignableFrom(type) ? STATES.get(type).orElse(null) : null;
    }

    public static @Nullable Object phase(Constructible object) {
        Optional<VarHandle> field = PHASES.get(object.getClass());
        return field.isPresent() ? field.get().get((Object) object) : object.ajc$holdfast$phase();
    }

    public static void phase(Constructible object, Object phase) {
        Optional<VarHandle> field = PHASES.get(object.getClass());
        if (field.isPresent()) {
            field.get().set((Object) object, phase);
        } else {
            object.ajc$holdfast$phase(phase);
        }
    }

    /** There is no handle for a proxy of interfaces, which lacks the field, or for a class in a closed package. */
    private static ClassCache<Optional<VarHandle>> handlesOn(String name) {
        return new ClassCache<>(type -> Arrays.stream(type.getFields())
                .filter(field -> field.getName().equals(name))
                .findFirst()
                // A subclass may have the field again, and its own is the one in use.
                .map(any -> field(type, name))
                .filter(field -> isOpen(field.getDeclaringClass()))
                .map(Reflection::varHandle));
    }

    /**
     * Finds a hidden field, which is public. A search among the declared fields would load the types of the private
     * ones too, and those may be absent.
     */
    public static Field field(Class<?> type, String name) {
        return Reflection.run(() -> type.getField(name));
    }

    private static boolean isOpen(Class<?> type) {
        return type.getModule().isOpen(type.getPackageName(), HiddenFields.class.getModule());
    }
}

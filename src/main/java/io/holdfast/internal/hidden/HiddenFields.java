package io.holdfast.internal.hidden;

import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reaches the hidden fields without calling their accessors, which a mock or a proxy intercepts. */
public final class HiddenFields {
    /** Starts the name of each hidden field that the aspects add. */
    public static final String PREFIX = "ajc$holdfast$";

    /** The name of the field for an object's state. */
    public static final String STATE = PREFIX + "state";

    private static final ClassCache<Optional<VarHandle>> STATES = handlesOn(STATE);
    private static final ClassCache<Optional<VarHandle>> PHASES = handlesOn(PREFIX + "phase");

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
        return new ClassCache<>(type -> Optional.ofNullable(handleOn(type, name)));
    }

    /**
     * ajc makes the field public, and the weaver protected. A search among the declared fields would load the types of
     * all the others, and those may be absent. So it is made only where a look-up by name is not allowed.
     */
    private static @Nullable VarHandle handleOn(Class<?> type, String name) {
        if (!Stateful.class.isAssignableFrom(type) || type.isInterface()) {
            return null;
        }
        if (type.getModule().isOpen(type.getPackageName(), HiddenFields.class.getModule())) {
            return Reflection.varHandleOrNull(type, name);
        }
        // A subclass may have the field again, and its own is the one in use.
        return Arrays.stream(Reflection.fields(type))
                        .anyMatch(field -> field.getName().equals(name))
                ? null
                : handleOn(type.getSuperclass(), name);
    }
}

package io.holdfast.internal;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Holdfast's own work out of what a Mockito mock or spy records.
 *
 * <p>Mockito intercepts every instance method that is not synthetic, and ajc cannot make the hidden accessors synthetic.
 * A call to one would be an interaction that nobody can verify, and a mock would answer it with null. An inline mock has
 * the class of the real object, so nothing cheap tells the two apart. Where Mockito is on the class path, the hidden
 * fields of all objects are therefore reached through handles. Elsewhere the JIT compiler removes that branch.
 */
final class Mocks {
    static final boolean POSSIBLE = seesMockito(Mocks.class.getClassLoader())
            || seesMockito(Thread.currentThread().getContextClassLoader());

    private static final ClassValue<Optional<VarHandle>> STATES = handlesOn(States.FIELD);
    private static final ClassValue<Optional<VarHandle>> PHASES = handlesOn("holdfast$phase");

    private Mocks() {}

    /** Tells whether Mockito generated this class, as it does for an interface or an abstract class. */
    static boolean isMockClass(Class<?> type) {
        return Arrays.stream(type.getInterfaces())
                .anyMatch(parent -> parent.getName().startsWith("org.mockito.internal."));
    }

    static @Nullable State state(Stateful object) {
        Optional<VarHandle> field = STATES.get(object.getClass());
        return field.isPresent() ? (State) field.get().getVolatile((Object) object) : object.holdfast$peek();
    }

    static @Nullable Object phase(Constructible object) {
        Optional<VarHandle> field = PHASES.get(object.getClass());
        return field.isPresent() ? field.get().get((Object) object) : object.holdfast$phase();
    }

    static void phase(Constructible object, Object phase) {
        Optional<VarHandle> field = PHASES.get(object.getClass());
        if (field.isPresent()) {
            field.get().set((Object) object, phase);
        } else {
            object.holdfast$phase(phase);
        }
    }

    private static boolean seesMockito(@Nullable ClassLoader loader) {
        return loader != null && loader.getResource("org/mockito/Mockito.class") != null;
    }

    /** There is no handle for a proxy of interfaces, which lacks the field, or for a class in a closed package. */
    private static ClassValue<Optional<VarHandle>> handlesOn(String name) {
        return new ClassValue<>() {
            @Override
            protected Optional<VarHandle> computeValue(Class<?> type) {
                return Arrays.stream(type.getFields())
                        .filter(field -> field.getName().equals(name))
                        .findFirst()
                        .map(field -> Access.field(type, name))
                        .filter(field -> isOpen(field.getDeclaringClass()))
                        .map(Access::varHandle);
            }
        };
    }

    private static boolean isOpen(Class<?> type) {
        return type.getModule().isOpen(type.getPackageName(), Mocks.class.getModule());
    }
}

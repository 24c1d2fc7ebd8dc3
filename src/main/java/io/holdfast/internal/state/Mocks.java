package io.holdfast.internal.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Holdfast's own work out of what a Mockito mock or spy records.
 *
 * <p>Mockito intercepts every instance method that is not synthetic, and ajc cannot make the hidden accessors synthetic.
 * A call to one would be an interaction that nobody can verify, and a mock would answer it with null. An inline mock has
 * the class of the real object, so nothing cheap tells the two apart. Where Mockito is on the class path, the hidden
 * fields of all objects are therefore reached through {@link HiddenFields}. Elsewhere the JIT compiler removes that branch.
 */
public final class Mocks {
    public static final boolean POSSIBLE = seesMockito(Mocks.class.getClassLoader())
            || seesMockito(Thread.currentThread().getContextClassLoader());

    private Mocks() {}

    /** Tells whether Mockito generated this class, as it does for an interface or an abstract class. */
    static boolean isMockClass(Class<?> type) {
        return Arrays.stream(type.getInterfaces())
                .anyMatch(parent -> parent.getName().startsWith("org.mockito.internal."));
    }

    private static boolean seesMockito(@Nullable ClassLoader loader) {
        return loader != null && loader.getResource("org/mockito/Mockito.class") != null;
    }
}

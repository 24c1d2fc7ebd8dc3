package io.holdfast.internal.verify;

import io.holdfast.MisuseException;
import io.holdfast.NotWovenException;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.rule.CoreRules;
import org.jspecify.annotations.Nullable;

/** Refuses every use of a loaded class that misuses a feature, or was not woven. */
public final class Verifier {
    private Verifier() {}

    /**
     * Returns normally if the class's rules are in force.
     *
     * @throws MisuseException otherwise
     */
    public static void verify(Class<?> type) {
        Verdicts.enforce(type);
    }

    /** As {@link #verify(Class)}, with no look-up if this is the calling class and the weaver has vouched for it. */
    public static void verify(Class<?> type, @Nullable KnownClass caller) {
        if (caller == null || caller.type() != type || !caller.isChecked()) {
            verify(type);
        }
    }

    /**
     * The same, with a result that is always true. PIT would mutate a call of a void method in the user's constructor,
     * and hiding that call from it would add a method to every woven class.
     */
    public static boolean passes(Class<?> type, @Nullable KnownClass caller) {
        verify(type, caller);
        return true;
    }

    public static NotWovenException notWoven(String className) {
        return new NotWovenException(CoreRules.NOT_WOVEN.message(className));
    }

    /**
     * Tells whether a guarantee depends on weaving this very class, and it was not woven. Asking does not initialize
     * the class.
     */
    public static boolean lacksWeaving(Class<?> type) {
        return Verdicts.lacksWeaving(type);
    }
}

package io.holdfast.internal;

import org.aspectj.lang.JoinPoint;

/**
 * Fails the build where a constructor writes a guarded field before {@code super(...)}.
 *
 * <p>The JVM lets no code see the object at that point, so no rule can be checked, and {@code declare error} cannot
 * tell such a write from a later one. Advice can. It declares this checked exception, which no constructor expects, and
 * ajc reports the line together with this class's name, which is the remedy.
 */
public final class AssignGuardedFieldAfterSuperCall extends Throwable {
    private static final long serialVersionUID = 1L;

    private AssignGuardedFieldAfterSuperCall() {}

    /** Refuses the write at run time, in a constructor that got past ajc by declaring {@code throws Throwable}. */
    @SuppressWarnings("DoNotCallSuggester") // Advice calls it.
    public static void refuse(JoinPoint.StaticPart write) {
        throw CoreRules.WRITE_BEFORE_SUPER.misuse(JoinPoints.name(write));
    }
}

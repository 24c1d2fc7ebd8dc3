package io.holdfast.internal.ajc;

import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.rule.CoreRules;
import org.aspectj.lang.JoinPoint;

/**
 * Fails the build where a constructor writes a field that has a rule before {@code super(...)}.
 *
 * <p>The JVM lets no code see the object at that point, so no rule can be checked, and {@code declare error} cannot
 * tell such a write from a later one. Advice can. It declares this checked exception, which no constructor expects, and
 * ajc reports the line together with this class's name, which is the remedy.
 */
public final class AssignFieldAfterSuperCall extends Throwable {
    private static final long serialVersionUID = 1L;

    private AssignFieldAfterSuperCall() {}

    /** Refuses the write at run time, in a constructor that got past ajc by declaring {@code throws Throwable}. */
    @SuppressWarnings("DoNotCallSuggester") // Advice calls it.
    public static void refuse(JoinPoint.StaticPart write) {
        throw CoreRules.WRITE_BEFORE_SUPER.misuse(JoinPoints.name(write));
    }
}

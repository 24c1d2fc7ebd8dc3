package io.holdfast.internal.ajc;

import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.rule.CoreRules;
import org.aspectj.lang.JoinPoint;

/** The part of the workaround {@code interface-initializer} that no pointcut can decide. */
final class InterfaceInitializers {
    private InterfaceInitializers() {}

    /** Throws for a use of a field in an interface's own code. */
    static void refuse(JoinPoint.StaticPart use) {
        if (JoinPoints.within(use).isInterface()) {
            throw CoreRules.INTERFACE_INITIALIZER.misuse(JoinPoints.name(use));
        }
    }
}

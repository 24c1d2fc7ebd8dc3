package io.holdfast.inherit.internal;

import io.holdfast.internal.joinpoint.AnnotatedNames;
import io.holdfast.internal.known.KnownPoint;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * What the advice asks and does. Where the weaver has proved an override's super call, nothing is left to judge, and
 * the override is passed over unless another one, which is not proved, is running on this thread.
 */
public final class Chains {
    /**
     * By the hash of a name, whether an override of that name has ever been judged at run time. A thread raises the
     * flag before it starts a run, and asks only about its own runs, so it cannot miss one.
     */
    private static final boolean[] JUDGED = new boolean[AnnotatedNames.SIZE];

    private Chains() {}

    public static void learn(JoinPoint.StaticPart classInitialization) {
        if (!KnownPoint.hasFacts(classInitialization)) {
            ChainLink.learn(classInitialization);
        }
    }

    /** False is certain and true is not. */
    public static boolean mayBeLink(JoinPoint.StaticPart point) {
        return KnownPoint.hasFacts(point) ? KnownPoint.has(point, CallSuperFacts.CHAIN_LINK) : ChainLink.mayExistAt(point);
    }

    /** Tells whether a super call may have to be made for this override. */
    public static boolean needsArguments(JoinPoint.StaticPart point) {
        return !KnownPoint.lacks(point, CallSuperFacts.OWES_CALL)
                && !KnownPoint.has(point, CallSuperFacts.PROVED)
                && ChainLink.needsArgumentsAt(point);
    }

    /** Credits the start of a method to the run that called it, if one did. */
    public static void methodStarts(JoinPoint.StaticPart point, Object target) {
        if (mayBeJudged(point)) {
            OverrideRun.methodStarts(point, target);
        }
    }

    /** Starts a run, which the caller must {@link OverrideRun#end}. Gives null if there is nothing to judge. */
    public static @Nullable OverrideRun begin(JoinPoint.StaticPart point, Object target) {
        // Inside another run a proved override has one too, which keeps its super call from paying that run's debt.
        boolean settled = KnownPoint.lacks(point, CallSuperFacts.OWES_CALL)
                || (KnownPoint.has(point, CallSuperFacts.PROVED) && !(mayBeJudged(point) && OverrideRun.isAnyUnderWay()));
        return settled ? null : OverrideRun.begin(point, target);
    }

    /** The hash is that of {@link AnnotatedNames}. */
    static void noteJudged(int nameHash) {
        if (!JUDGED[nameHash]) {
            JUDGED[nameHash] = true;
        }
    }

    private static boolean mayBeJudged(JoinPoint.StaticPart point) {
        return !(point instanceof KnownPoint known) || JUDGED[AnnotatedNames.index(known.name())];
    }
}

package io.holdfast.inherit.internal;

import io.holdfast.internal.joinpoint.AnnotatedNames;
import io.holdfast.internal.known.KnownPoint;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The entry points for the advice of {@code @CallSuper}.
 *
 * <p>An override is <em>judged</em> at run time by an {@link OverrideRun}, which notes the super calls that it makes.
 * That is not needed for a <em>proved</em> override, in whose code the weaver has found the super call on every path
 * that returns. It gets a run only inside another run: see {@link #begin}.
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

    /**
     * Tells whether the method may have {@code @CallSuper} or override one that has. False rules that out. Without the
     * weaver's facts only a hash of the name is compared, so an unrelated {@code close()} can give true.
     */
    public static boolean mayBeLink(JoinPoint.StaticPart point) {
        return KnownPoint.hasFacts(point)
                ? KnownPoint.has(point, CallSuperFacts.CHAIN_LINK)
                : ChainLink.mayExistAt(point);
    }

    /** Tells whether a super call may have to be made for this override. */
    public static boolean needsArguments(JoinPoint.StaticPart point) {
        return !KnownPoint.lacks(point, CallSuperFacts.MUST_CALL_SUPER)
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
        // A proved override needs a run only inside another one. Suppose an unproved close() skips its super call, but
        // calls this.close(), which reaches a proved override. Without a run of its own, that override's super call
        // would be credited to the outer close(), and hide its mistake.
        boolean needsNoRun = KnownPoint.lacks(point, CallSuperFacts.MUST_CALL_SUPER)
                || (KnownPoint.has(point, CallSuperFacts.PROVED)
                        && !(mayBeJudged(point) && OverrideRun.isAnyUnderWay()));
        return needsNoRun ? null : OverrideRun.begin(point, target);
    }

    /** Notes that an override is judged at run time. The argument is the {@link AnnotatedNames#index} of its name. */
    static void noteJudged(int nameHash) {
        if (!JUDGED[nameHash]) {
            JUDGED[nameHash] = true;
        }
    }

    private static boolean mayBeJudged(JoinPoint.StaticPart point) {
        return !(point instanceof KnownPoint known) || JUDGED[AnnotatedNames.index(known.name())];
    }
}

package io.holdfast.inherit.internal;

import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import java.util.Objects;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * One run of the body of an override that must make a super call.
 *
 * <p>A super call is not a join point, but the start of the super method is, and on an object whose class overrides
 * that method only a super call leads there. Each thread keeps a stack of the runs under way. The start of a method is
 * credited to the innermost run that overrides it on the same object, and never to one further out, so the super call
 * of a recursive call does not count for its caller.
 */
public final class OverrideRun {
    private static final ThreadStacks<OverrideRun> STACKS = new ThreadStacks<>();
    private static final Object[] NO_ARGUMENTS = {};

    private final ChainLink link;
    private final Object target;
    private final Top<OverrideRun> top;
    private final @Nullable OverrideRun outer;

    // Nearly every override has one required super call, and then needs no array.
    private boolean firstCalled;
    private final boolean @Nullable [] othersCalled;

    private @Nullable Object[] arguments = NO_ARGUMENTS;

    private OverrideRun(ChainLink link, Object target, Top<OverrideRun> top) {
        this.link = link;
        this.target = target;
        this.top = top;
        this.outer = top.frame;
        this.othersCalled = link.requiredCount() > 1 ? new boolean[link.requiredCount()] : null;
    }

    /** Starts a run, which the caller must {@link #end}. Gives null if no super call is required of the method. */
    static @Nullable OverrideRun begin(JoinPoint.StaticPart point, Object target) {
        ChainLink link = ChainLink.withRequiredCallsAt(point);
        if (link == null) {
            return null;
        }
        Chains.noteJudged(link.nameHash);
        OverrideRun run = new OverrideRun(link, target, STACKS.top());
        run.top.frame = run;
        return run;
    }

    static boolean isAnyUnderWay() {
        return STACKS.innermost() != null;
    }

    /** Gives the run that has just begun the arguments for its automatic call. */
    public static void keepArguments(@Nullable Object[] arguments) {
        Objects.requireNonNull(STACKS.innermost()).arguments = arguments;
    }

    /** Credits the start of a method to the run that called it, if one did. */
    static void methodStarts(JoinPoint.StaticPart point, Object target) {
        // No super call leads to a method of the object's own class.
        OverrideRun innermost = JoinPoints.within(point) == target.getClass() ? null : STACKS.innermost();
        if (innermost == null) {
            return;
        }
        if (innermost.target == target && innermost.link.firstRequiredPoint == point) {
            innermost.firstCalled = true;
        } else {
            searchCaller(innermost, point, target);
        }
    }

    private static void searchCaller(OverrideRun innermost, JoinPoint.StaticPart point, Object target) {
        ChainLink started = ChainLink.find(point);
        for (OverrideRun run = innermost; run != null && started != null; run = run.outer) {
            if (run.target == target && (run.link == started || run.link.overrides(started))) {
                run.credit(run.link.indexOfRequired(started), point);
                return;
            }
        }
    }

    /**
     * Judges a body that returned normally. The run must still be on the stack, so that an automatic super call is
     * credited to it, and not to an outer run.
     */
    public void returned() {
        if (!firstCalled || othersCalled != null) {
            makeUpForMissingCalls();
        }
    }

    private void makeUpForMissingCalls() {
        for (int i = 0; i < link.requiredCount(); i++) {
            if (!(i == 0 ? firstCalled : othersCalled != null && othersCalled[i])) {
                link.makeUpFor(i, target, arguments);
            }
        }
    }

    public void end() {
        top.popTo(outer);
    }

    private void credit(int index, JoinPoint.StaticPart point) {
        if (index == 0) {
            firstCalled = true;
            link.firstRequiredPoint = point;
        } else if (index > 0 && othersCalled != null) {
            othersCalled[index] = true;
        }
    }
}

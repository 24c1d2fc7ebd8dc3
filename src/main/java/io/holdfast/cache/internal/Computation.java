package io.holdfast.cache.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import io.holdfast.internal.state.MethodCells;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One call that found no result: it runs the method, or waits for the call that does.
 *
 * <p>Each computation points at the one it needs: the call that its body is making, or the one on another thread that it
 * waits for. A cycle of such links is a recursion or a deadlock. A thread publishes its link before it follows the
 * others, so whichever closes a cycle sees it, and no registry of threads or objects is needed. A link is cleared before
 * its computation ends, so a cycle that is seen was real.
 */
public final class Computation {
    private static final ThreadStacks<Computation> STACKS = new ThreadStacks<>();

    private final Memo memo;
    private final Top<Computation> top = STACKS.top();
    private final @Nullable Computation outer = top.frame;
    private volatile @Nullable Computation needs;
    private @Nullable Object result;
    private @Nullable FutureWatch future;

    private Computation(Memo memo) {
        this.memo = memo;
    }

    public static Computation of(Memo memo) {
        return new Computation(memo);
    }

    /**
     * Waits until there is a result or this call may compute one, and tells whether it must. Whatever happens, call
     * {@link #end} afterwards.
     */
    public boolean begin() {
        if (outer != null) {
            outer.needs = this;
        }
        while (true) {
            result = memo.kept();
            if (result != null) {
                return false;
            }
            Computation running = memo.claim(this);
            if (running == this) {
                top.frame = this;
                return true;
            }
            if (running != null) {
                needs = running;
                refuseCycle(running);
                memo.awaitEnd(running);
                needs = null;
            }
        }
    }

    public void succeed(@Nullable Object value) {
        future = memo.watchOf(value);
        result = MethodCells.mask(value);
    }

    public void end() {
        // When the stack overflows, the innermost calls may have had no room to end. They would block for ever.
        for (Computation inner = nested(); inner != null; inner = inner.nested()) {
            inner.memo.release(inner, null, null);
        }
        needs = null;
        memo.release(this, result, future);
        top.popTo(outer);
        if (outer != null) {
            outer.needs = null;
        }
    }

    /** What the caller gets, after a computation that did not throw. */
    public @Nullable Object result() {
        return MethodCells.unmask(Objects.requireNonNull(result));
    }

    private @Nullable Computation nested() {
        Computation needed = needs;
        return needed != null && needed.outer == this ? needed : null;
    }

    private void refuseCycle(Computation running) {
        Set<Computation> path = new LinkedHashSet<>();
        // A cycle that does not lead back here is for the threads in it to break.
        for (Computation step = running; step != null && path.add(step); step = step.needs) {
            if (step == this) {
                throw new ViolationException(memo.method() + " needs its own result: " + describe(path)
                        + ". Break the cycle, so that one of these methods does without the next.");
            }
        }
    }

    private static String describe(Collection<Computation> path) {
        // A call that waits and the one that it waits for have the same memo, so the message names that method once.
        Computation first = path.iterator().next();
        return path.stream()
                        .map(step -> step.memo)
                        .distinct()
                        .map(step -> step.method() + " -> ")
                        .collect(Collectors.joining())
                + first.memo.method();
    }
}

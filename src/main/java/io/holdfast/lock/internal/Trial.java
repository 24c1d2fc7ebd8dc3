package io.holdfast.lock.internal;

import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of the condition of {@code Locks.await}.
 *
 * <p>A getter without {@code @Reads} is a writer, so a condition may turn out to need the exclusive lock. The shared lock
 * refuses that as always, and tells the trial, because the condition could catch or wrap the exception.
 */
final class Trial {
    private static final ThreadStacks<Trial> STACKS = new ThreadStacks<>();

    private final ObjectLock guard;
    private final @Nullable Trial outer;
    private boolean refused;

    enum Outcome {
        HOLDS,
        FAILS,

        /** There is no answer without the exclusive lock. */
        WRITES
    }

    private Trial(ObjectLock guard, @Nullable Trial outer) {
        this.guard = guard;
        this.outer = outer;
    }

    /** Evaluates the condition. The caller holds the lock. */
    static Outcome of(BooleanSupplier condition, ObjectLock guard) {
        Top<Trial> top = STACKS.top();
        Trial trial = new Trial(guard, top.frame);
        top.frame = trial;
        try {
            boolean holds = condition.getAsBoolean();
            return trial.refused ? Outcome.WRITES : holds ? Outcome.HOLDS : Outcome.FAILS;
        } catch (Throwable thrown) {
            if (trial.refused) {
                return Outcome.WRITES;
            }
            throw thrown;
        } finally {
            top.popTo(trial.outer);
        }
    }

    /** Notes that the lock is about to refuse a write because this thread is only reading. */
    static void noteRefusal(ObjectLock guard) {
        for (Trial trial = STACKS.innermost(); trial != null; trial = trial.outer) {
            trial.refused |= trial.guard == guard;
        }
    }
}

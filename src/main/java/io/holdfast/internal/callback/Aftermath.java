package io.holdfast.internal.callback;

import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The <em>aftermath</em> of a write is the work that has to wait until the write is complete.
 *
 * <p>For example, a write to {@code line.price} outdates {@code order.total()}, so the order must fire an event. That
 * is noticed in the middle of the write, where the user's listeners must not run, so the step is {@linkplain #add
 * added} to a queue of the thread. Whoever makes a write calls {@link #run} after it.
 */
public final class Aftermath {
    private static final AtomicInteger THREADS_WITH_WORK = new AtomicInteger();
    private static final ThreadLocal<@Nullable Queue<Runnable>> WORK = new ThreadLocal<>();

    private Aftermath() {}

    /** Tells cheaply whether {@link #run} could have anything to do. */
    public static boolean mayBeDue() {
        return THREADS_WITH_WORK.get() != 0;
    }

    public static void add(Runnable step) {
        Queue<Runnable> work = WORK.get();
        if (work == null) {
            work = new ArrayDeque<>();
            THREADS_WITH_WORK.incrementAndGet();
            WORK.set(work);
        }
        work.add(step);
    }

    /**
     * Runs all of this thread's steps, and then throws the first exception of any.
     *
     * @param thrown what the caller is about to throw, if anything; it then carries the steps' exceptions
     */
    public static void run(@Nullable Throwable thrown) {
        Queue<Runnable> work = mayBeDue() ? WORK.get() : null;
        if (work == null) {
            return;
        }
        // A step's own writes start a new queue, so the stack does not grow with the number of steps.
        WORK.remove();
        THREADS_WITH_WORK.decrementAndGet();
        Throwables.runAll(work, thrown);
    }
}

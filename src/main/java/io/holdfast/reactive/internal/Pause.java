package io.holdfast.reactive.internal;

import io.holdfast.internal.thread.Polling;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a busy writer from starving a computation. Once a call has had to start over several times, a writer that
 * outdates it again runs this after its write, and waits for the call to end. It waits for at most a millisecond plus
 * twice the age of this pause.
 */
final class Pause implements Runnable {
    private static final long MINIMUM = TimeUnit.MILLISECONDS.toNanos(1);

    private final long since = System.nanoTime();

    private volatile @Nullable Thread reader = Thread.currentThread();

    void end() {
        reader = null;
    }

    @Override
    public void run() {
        Polling.until(() -> !isBusy(), 2 * (System.nanoTime() - since) + MINIMUM);
    }

    /**
     * Tells whether the computing thread is worth waiting for. One that is blocked may need a lock that this writer
     * holds.
     */
    private boolean isBusy() {
        Thread thread = reader;
        Thread.State state = thread == null || thread == Thread.currentThread() ? null : thread.getState();
        return state == Thread.State.RUNNABLE || state == Thread.State.TIMED_WAITING;
    }
}

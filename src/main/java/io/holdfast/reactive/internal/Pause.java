package io.holdfast.reactive.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Holds back a writer that keeps outdating one call's attempts, after its write, so that the call can end. The writer waits
 * for at most twice as long as the call has been asking for it.
 */
final class Pause implements Runnable {
    private static final long STEP = TimeUnit.MICROSECONDS.toNanos(20);
    private static final long MINIMUM = TimeUnit.MILLISECONDS.toNanos(1);

    private final long since = System.nanoTime();

    private volatile @Nullable Thread reader = Thread.currentThread();

    void end() {
        reader = null;
    }

    @Override
    public void run() {
        long start = System.nanoTime();
        long limit = 2 * (start - since) + MINIMUM;
        while (isBusy() && System.nanoTime() - start < limit) {
            LockSupport.parkNanos(STEP);
        }
    }

    /** A reader that is waiting may be waiting for a lock that this writer holds. */
    private boolean isBusy() {
        Thread thread = reader;
        Thread.State state = thread == null || thread == Thread.currentThread() ? null : thread.getState();
        return state == Thread.State.RUNNABLE || state == Thread.State.TIMED_WAITING;
    }
}

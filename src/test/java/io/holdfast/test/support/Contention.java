package io.holdfast.test.support;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.concurrent.locks.LockSupport;

/** Shows that a task waits for a lock, by watching its thread and not the clock. */
public final class Contention {
    private Contention() {}

    /** Starts a task on a new thread, and returns when that is parked on a lock. Fails if the task ends instead. */
    public static <T> Future<T> startBlocked(Callable<T> task) {
        FutureTask<T> future = new FutureTask<>(task);
        Thread thread = new Thread(future);
        thread.setDaemon(true);
        thread.start();
        while (!(LockSupport.getBlocker(thread) instanceof AbstractOwnableSynchronizer)) {
            if (future.isDone()) {
                Threads.join(future);
                throw new AssertionError("The task did not wait for a lock");
            }
            Thread.yield();
        }
        return future;
    }
}

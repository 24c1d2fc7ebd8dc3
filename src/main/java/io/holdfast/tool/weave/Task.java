package io.holdfast.tool.weave;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Work that another thread may do. A {@code CompletableFuture} would start the JDK's common pool, and in the agent that
 * would happen before the application has set the pool's system properties.
 */
final class Task<T> {
    private final Semaphore done = new Semaphore(0);
    private Supplier<T> outcome = () -> {
        throw new IllegalStateException("The task has not ended.");
    };

    Task(Executor executor, Supplier<T> work) {
        executor.execute(() -> {
            try {
                T result = work.get();
                outcome = () -> result;
            } catch (RuntimeException | Error failure) {
                outcome = () -> {
                    throw failure;
                };
            } finally {
                done.release();
            }
        });
    }

    /** Waits until the work has ended, in whatever way. */
    void await() {
        done.acquireUninterruptibly();
        done.release();
    }

    /** Waits, and then returns or throws as the work did. */
    T result() {
        await();
        return outcome.get();
    }
}

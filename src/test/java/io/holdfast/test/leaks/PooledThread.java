package io.holdfast.test.leaks;

import io.holdfast.test.support.Threads;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A thread that outlives its tasks, as a server's does, and with it whatever they leave in its thread-locals. */
final class PooledThread implements AfterEachCallback {
    private final ExecutorService pool = Executors.newSingleThreadExecutor();

    <T> T run(Callable<T> task) {
        T result = Threads.join(pool.submit(task));
        // The thread may still have the task on its stack, until it takes the next.
        Threads.join(pool.submit(() -> {}));
        return result;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        pool.shutdownNow();
    }
}

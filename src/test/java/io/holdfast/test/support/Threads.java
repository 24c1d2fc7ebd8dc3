package io.holdfast.test.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;

/** Threads for tests. Every wait has a limit, so a hang fails the test and does not stall the build. */
public final class Threads {
    static final long LIMIT_SECONDS = 60;

    private Threads() {}

    /** Starts a task on a new thread. */
    public static <T> Future<T> start(Callable<T> task) {
        FutureTask<T> future = new FutureTask<>(task);
        Thread thread = new Thread(future);
        thread.setDaemon(true);
        thread.start();
        return future;
    }

    /** The task's result. What it threw is thrown here, if unchecked. */
    public static <T> T join(Future<T> future) {
        try {
            return future.get(LIMIT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new AssertionError(e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    /** Runs a task on another thread and waits for it. */
    public static <T> T elsewhere(Callable<T> task) {
        return join(start(task));
    }

    /** Releases this many threads at once, and gives their results by index. */
    public static <T> List<T> race(int count, IntFunction<T> task) {
        CyclicBarrier line = new CyclicBarrier(count);
        List<Future<T>> futures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            futures.add(start(() -> {
                line.await();
                return task.apply(index);
            }));
        }
        return futures.stream().map(Threads::join).toList();
    }

    public static void await(CountDownLatch latch) {
        try {
            if (!latch.await(LIMIT_SECONDS, TimeUnit.SECONDS)) {
                throw new AssertionError("The latch was never released");
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}

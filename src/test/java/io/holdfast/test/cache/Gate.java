package io.holdfast.test.cache;

import io.holdfast.test.support.Threads;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;

/** Holds a computation half way, until the test lets it go on. */
final class Gate {
    private final CountDownLatch reached = new CountDownLatch(1);
    private final CountDownLatch open = new CountDownLatch(1);

    /** Starts a call on another thread, and returns when that is parked or done. */
    static <T> Future<T> startWaiter(Callable<T> call) {
        CompletableFuture<Thread> started = new CompletableFuture<>();
        Future<T> result = Threads.start(() -> {
            started.complete(Thread.currentThread());
            return call.call();
        });
        Thread thread = Threads.join(started);
        while (thread.getState() != Thread.State.WAITING && !result.isDone()) {
            Thread.yield();
        }
        return result;
    }

    /** Starts a call on another thread, and returns when that has reached this gate. */
    <T> Future<T> startAndHold(Callable<T> call) {
        Future<T> result = Threads.start(call);
        Threads.await(reached);
        return result;
    }

    void pass() {
        reached.countDown();
        Threads.await(open);
    }

    void open() {
        open.countDown();
    }
}

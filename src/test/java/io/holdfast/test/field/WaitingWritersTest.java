package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.holdfast.cache.Lazy;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.internal.thread.Polling;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Threads;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Threads that wait while another is inside the user's code sleep, even if they are interrupted. */
@Timeout(60)
class WaitingWritersTest {
    static class SlowStore implements PropertyStore {
        final CountDownLatch entered = new CountDownLatch(1);
        final CountDownLatch open = new CountDownLatch(1);
        final Map<String, Object> values = new ConcurrentHashMap<>();

        @Override
        public Object get(String key) {
            return values.get(key);
        }

        @Override
        public void put(String key, Object value) {
            if (entered.getCount() > 0) {
                entered.countDown();
                Threads.await(open);
            }
            values.put(key, value);
        }
    }

    static class Account {
        @Store
        final SlowStore store = new SlowStore();

        @Stored
        @WriteOnce(ignoreRewrite = true)
        String owner;

        @Stored
        @Monotonic
        long version;

        @Lazy
        String report() {
            store.put("report", "made");
            return "made";
        }
    }

    @Guarded
    static class Door {}

    enum Use {
        WRITE_ONCE(test -> test.account.owner = "someone"),
        MONOTONIC(test -> test.account.version = 1),
        LAZY(test -> test.account.report()),
        LOCK(test -> Locks.write(test.door, () -> test.account.store.put("door", "passed")));

        final Consumer<WaitingWritersTest> action;

        Use(Consumer<WaitingWritersTest> action) {
            this.action = action;
        }
    }

    private final Account account = new Account();
    private final Door door = new Door();

    @AfterEach
    void openTheStore() {
        account.store.open.countDown();
    }

    @ParameterizedTest
    @EnumSource
    void interruptedThreadsSleepAndKeepTheirFlag(Use use) {
        waitBehindOne(use, Thread::new, 2);
    }

    @ParameterizedTest
    @EnumSource
    void interruptedVirtualThreadsLeaveTheCarriersToOthers(Use use) throws Exception {
        assumeTrue(Runtime.version().feature() >= 21);
        Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
        ThreadFactory virtual = (ThreadFactory)
                Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder);

        waitBehindOne(use, virtual, Runtime.getRuntime().availableProcessors() + 1);
    }

    @ParameterizedTest
    @EnumSource
    void theUsersCodeRunsInNoMonitor(Use use) {
        FutureTask<Boolean> first = task(use);
        Thread thread = start(Thread::new, first);
        Threads.await(account.store.entered);

        ThreadInfo info =
                ManagementFactory.getThreadMXBean().getThreadInfo(new long[] {thread.getId()}, true, false)[0];

        assertThat(info.getLockedMonitors()).isEmpty();
    }

    @Test
    void anInterruptedThreadLooksOnlyNowAndThen() {
        AtomicInteger looks = new AtomicInteger();
        Thread.currentThread().interrupt();

        boolean done = Polling.until(() -> looks.incrementAndGet() < 0, TimeUnit.MILLISECONDS.toNanos(30));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(done).isFalse();
        assertThat(looks).hasValueLessThan(100);
    }

    private void waitBehindOne(Use use, ThreadFactory threads, int count) {
        FutureTask<Boolean> first = task(use);
        start(threads, first);
        Threads.await(account.store.entered);
        List<Future<Boolean>> late = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            FutureTask<Boolean> task = task(use);
            late.add(task);
            Thread thread = start(threads, task);
            thread.interrupt();
            while (!sleeps(thread)) {
                assertThat(task).isNotDone();
                assertThat(first).isNotDone();
                Thread.yield();
            }
        }

        account.store.open.countDown();

        assertThat(Threads.join(first)).isFalse();
        assertThat(late).allSatisfy(task -> assertThat(Threads.join(task)).isTrue());
    }

    /** A thread whose flag is up cannot sleep, whatever its state says for a moment. */
    private static boolean sleeps(Thread thread) {
        Thread.State state = thread.getState();
        return (state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING) && !thread.isInterrupted();
    }

    /** Its result is the thread's interrupt flag after the use. */
    private FutureTask<Boolean> task(Use use) {
        return new FutureTask<>(() -> {
            use.action.accept(this);
            return Thread.interrupted();
        });
    }

    private static Thread start(ThreadFactory threads, Runnable task) {
        Thread thread = threads.newThread(task);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}

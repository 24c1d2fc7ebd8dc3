package io.holdfast.test.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.forward.Forwardable;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import io.holdfast.lock.internal.ObjectLock;
import io.holdfast.test.support.Threads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class AwaitTest {
    private static final Duration LONG = Duration.ofDays(1);

    @Guarded
    static class Mailbox implements Forwardable {
        private String letter;

        void put(String text) throws InterruptedException {
            Locks.await(this, () -> letter == null);
            letter = text;
        }

        String take() throws InterruptedException {
            Locks.await(this, () -> letter != null);
            String taken = letter;
            letter = null;
            return taken;
        }

        void deliver(String text) throws InterruptedException {
            letter = text;
            Locks.await(this, () -> letter == null);
        }

        @Reads
        String peek() throws InterruptedException {
            Locks.await(this, this::isFull);
            return letter;
        }

        @Reads
        boolean isFull() {
            return letter != null;
        }

        String peekThenClear() throws InterruptedException {
            String seen = peek();
            letter = null;
            return seen;
        }

        @Reads
        void writeAfterWaiting() throws InterruptedException {
            peek();
            letter = null;
        }

        String takeOrNote() {
            try {
                return take();
            } catch (InterruptedException e) {
                letter = "interrupted";
                return letter;
            }
        }

        boolean waitFor(Duration limit) throws InterruptedException {
            return Locks.await(this, () -> letter != null, limit);
        }

        synchronized void waitInMonitor() throws InterruptedException {
            Locks.await(this, () -> true);
        }
    }

    private final Mailbox box = new Mailbox();

    @Test
    void aWriterWakesAWaitingWriter() throws Exception {
        Future<String> taken = startWaiting(box::take);

        box.put("a");

        assertThat(Threads.join(taken)).isEqualTo("a");
        Held.assertReleased(box);
    }

    @Test
    void whatAMethodWroteBeforeItWaitsWakesTheOthers() {
        Future<String> taken = startWaiting(box::take);

        Threads.elsewhere(() -> {
            box.deliver("a");
            return null;
        });

        assertThat(Threads.join(taken)).isEqualTo("a");
    }

    @Test
    void readersWaitTogetherAndAreReadersAgainAfterwards() throws Exception {
        Future<String> first = startWaiting(box::peek);
        Future<Object> second = startWaiting(() -> {
            box.writeAfterWaiting();
            return null;
        });

        box.put("a");

        assertThat(Threads.join(first)).isEqualTo("a");
        assertThatThrownBy(() -> Threads.join(second)).hasMessageContaining("only reading");
        Held.assertReleased(box);
    }

    @Test
    void aReaderInsideAWriterGivesUpBothHoldsAndGetsBothBack() throws Exception {
        Future<String> seen = startWaiting(box::peekThenClear);

        assertThat(box.isFull()).isFalse();
        box.put("a");

        assertThat(Threads.join(seen)).isEqualTo("a");
        assertThat(box.isFull()).isFalse();
        Held.assertReleased(box);
    }

    @Test
    void aCallerWithoutTheLockHasItOnlyForTheCondition() throws Exception {
        Future<Boolean> done = startWaiting(() -> Locks.await(box, box::isFull, LONG));

        box.put("a");

        assertThat(Threads.join(done)).isTrue();
        Held.assertReleased(box);
    }

    @Test
    void theConditionRunsUnderTheLockAndAgainAfterWritersOnly() throws Exception {
        Semaphore evaluated = new Semaphore(0);
        Future<Boolean> done = startWaiting(() -> Locks.await(
                box,
                () -> {
                    assertThat(ObjectLock.isReader(box)).isTrue();
                    evaluated.release();
                    return box.isFull();
                },
                LONG));
        evaluated.acquire();

        box.isFull();
        Locks.write(box, () -> {});
        evaluated.acquire();
        box.put("a");

        assertThat(Threads.join(done)).isTrue();
        assertThat(evaluated.availablePermits()).isEqualTo(1);
    }

    @Test
    void anInterruptEndsTheWaitWithTheLockHeld() {
        AtomicReference<Thread> waiter = new AtomicReference<>();
        Future<String> result = startWaiting(() -> {
            waiter.set(Thread.currentThread());
            return box.takeOrNote();
        });

        waiter.get().interrupt();

        assertThat(Threads.join(result)).isEqualTo("interrupted");
        Held.assertReleased(box);
    }

    @Test
    void anEarlierInterruptIsNotLost() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> Locks.await(box, () -> true)).isInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void theTimeLimitEndsTheWait() throws Exception {
        for (Duration limit :
                List.of(Duration.ofNanos(1), Duration.ofMillis(1), Duration.ZERO, Duration.ofDays(-999_999))) {
            assertThat(box.waitFor(limit)).isFalse();
            assertThat(Locks.await(box, box::isFull, limit)).isFalse();
        }
        Future<Boolean> forever = startWaiting(() -> box.waitFor(Duration.ofSeconds(Long.MAX_VALUE)));
        box.put("a");

        assertThat(Threads.join(forever)).isTrue();
        assertThat(Locks.await(box, box::isFull, Duration.ZERO)).isTrue();
    }

    @Test
    void theTimeLimitAlsoCoversGettingTheLock() {
        Locks.write(
                box,
                () -> assertThat(Threads.elsewhere(() -> Locks.await(box, () -> true, Duration.ofMillis(1))))
                        .isFalse());
    }

    @Test
    void aConditionThatThrowsLeavesTheLockFree() {
        assertThatThrownBy(() -> Locks.await(box, () -> List.of(true).get(1)))
                .isInstanceOf(IndexOutOfBoundsException.class);
        Held.assertReleased(box);
    }

    @Test
    void aForwardEndsAMethodsWaitAndIsFollowedByAnOutsider() throws Exception {
        Mailbox survivor = new Mailbox();
        Future<String> inside = startWaiting(box::take);
        Future<Boolean> outside = startWaiting(() -> Locks.await(box, box::isFull, LONG));

        box.forwardTo(survivor);
        survivor.put("a");

        assertThatThrownBy(() -> Threads.join(inside)).hasMessageContaining("was forwarded while this thread waited");
        assertThat(Threads.join(outside)).isTrue();
    }

    @Test
    void invalidationEndsTheWait() {
        Future<String> taken = startWaiting(box::take);

        box.invalidate();

        assertThatThrownBy(() -> Threads.join(taken)).hasMessageContaining("after invalidate()");
    }

    @Test
    void waitingInsideTheMonitorOrOnAnObjectWithoutALockIsRefused() {
        assertThatThrownBy(box::waitInMonitor)
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining("Remove synchronized");
        assertThatThrownBy(() -> Locks.await("text", () -> true)).hasMessageEndingWith("[locks-unguarded]");
    }

    @Test
    void manyProducersAndConsumersPassEveryLetterOnce() {
        List<List<String>> taken = Threads.race(6, index -> {
            List<String> own = new ArrayList<>();
            try {
                for (int i = 0; i < 300; i++) {
                    if (index % 2 == 0) {
                        box.put(index + "/" + i);
                    } else {
                        own.add(box.take());
                    }
                }
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            return own;
        });

        assertThat(taken.stream().flatMap(List::stream)).hasSize(900).doesNotHaveDuplicates();
    }

    /** Returns when the task sleeps until the next change. */
    static <T> Future<T> startWaiting(Callable<T> task) {
        AtomicReference<Thread> thread = new AtomicReference<>();
        Future<T> future = Threads.start(() -> {
            thread.set(Thread.currentThread());
            return task.call();
        });
        while (thread.get() == null || !isLatch(LockSupport.getBlocker(thread.get()))) {
            assertThat(future).isNotDone();
            Thread.yield();
        }
        return future;
    }

    private static boolean isLatch(Object blocker) {
        return blocker != null && blocker.getClass().getEnclosingClass() == CountDownLatch.class;
    }
}

package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Threads;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    @Reactive
    static class Account {
        final List<Integer> entries = new CopyOnWriteArrayList<>();
        final Runnable midway;
        long balance;

        Account(Runnable midway) {
            this.midway = midway;
        }

        @Computed
        long doubled() {
            return 2 * balance;
        }

        @Computed
        long tripled() {
            return 3 * balance;
        }

        /** It is the balance unless old and new are mixed, and then it is negative. */
        @Computed
        long checked() {
            long first = doubled();
            midway.run();
            long second = tripled();
            return 3 * first == 2 * second && first == 2 * balance ? second - first : -1;
        }

        @Computed
        int count() {
            return entries.size();
        }
    }

    @Test
    void aWriteInTheMiddleOfAComputationMakesItRunAgain() {
        Queue<Runnable> once = new ArrayDeque<>();
        Account account = new Account(() -> Optional.ofNullable(once.poll()).ifPresent(Runnable::run));
        once.add(() -> Threads.elsewhere(() -> account.balance = 7));

        assertThat(account.checked()).isEqualTo(7);
    }

    @Test
    void readersSeeNoMixAndNothingFromBeforeAFinishedWrite() {
        Account account = new Account(() -> {});
        AtomicInteger written = new AtomicInteger();
        int writes = 20_000;

        List<Boolean> sound = Threads.race(3, index -> {
            boolean right = true;
            while (written.get() < writes) {
                if (index == 0) {
                    account.balance = written.get() + 1;
                    written.incrementAndGet();
                } else {
                    int before = written.get();
                    right &= account.checked() >= before;
                }
            }
            return right;
        });

        assertThat(sound).containsOnly(true);
        assertThat(account.checked()).isEqualTo(writes);
    }

    @Test
    void eachOfSeveralWritersSeesItsOwnEdit() {
        Account account = new Account(() -> {});

        List<Boolean> sound = Threads.race(
                3,
                index -> IntStream.range(0, 500).allMatch(i -> {
                    int before = account.count();
                    account.entries.add(i);
                    return account.count() > before;
                }));

        assertThat(sound).containsOnly(true);
        assertThat(account.count()).isEqualTo(1500);
    }

    @Test
    void aSlowComputationEndsAlthoughAWriterNeverStops() {
        Account account = new Account(() -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5)));
        AtomicBoolean done = new AtomicBoolean();
        CountDownLatch writing = new CountDownLatch(1);
        Future<?> writer = Threads.start(() -> {
            while (!done.get()) {
                account.balance++;
                writing.countDown();
            }
            return null;
        });
        Threads.await(writing);

        try {
            assertThat(Threads.elsewhere(account::checked)).isPositive();
        } finally {
            done.set(true);
        }
        Threads.join(writer);
    }

    @Test
    void anInterruptedReaderSleepsWhileAnEditLastsAndKeepsItsFlag() {
        Account account = new Account(() -> {});
        account.entries.add(1);
        FutureTask<Object> reading = new FutureTask<>(() -> {
            Thread.currentThread().interrupt();
            return List.of(account.count(), Thread.interrupted());
        });
        Thread reader = new Thread(reading);

        account.entries.removeIf(entry -> {
            reader.start();
            awaitSleep(reader, reading);
            return true;
        });

        assertThat(Threads.join(reading)).isEqualTo(List.of(0, true));
    }

    @Test
    void soDoesAnInterruptedWriterThatIsPausedForAComputation() {
        AtomicInteger attempts = new AtomicInteger();
        AtomicReference<Runnable> write = new AtomicReference<>();
        FutureTask<Boolean> paused = new FutureTask<>(() -> {
            Thread.currentThread().interrupt();
            write.get().run();
            return Thread.interrupted();
        });
        Account account = new Account(() -> {
            int attempt = attempts.incrementAndGet();
            if (attempt < 3) {
                Threads.elsewhere(Executors.callable(write.get()));
            } else if (attempt == 3) {
                // The writer pauses for up to twice as long as this attempt has lasted.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(150));
                Thread writer = new Thread(paused);
                writer.start();
                awaitSleep(writer, paused);
            }
        });
        write.set(() -> account.balance++);

        assertThat(account.checked()).isEqualTo(3);
        assertThat(Threads.join(paused)).isTrue();
    }

    /** A thread whose interrupt flag is up cannot sleep, whatever its state says for a moment. */
    private static void awaitSleep(Thread thread, Future<?> itsWork) {
        while (thread.getState() != Thread.State.TIMED_WAITING || thread.isInterrupted()) {
            assertThat(itsWork.isDone()).isFalse();
            Thread.yield();
        }
    }
}

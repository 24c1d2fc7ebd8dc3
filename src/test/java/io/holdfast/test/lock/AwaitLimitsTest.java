package io.holdfast.test.lock;

import static io.holdfast.test.lock.AwaitTest.startWaiting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import io.holdfast.lock.Unguarded;
import io.holdfast.test.support.Contention;
import io.holdfast.test.support.Threads;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the holders of the lock can do to a wait. Each keeps the lock until the wait has ended, so an overrun hangs. */
@Timeout(60)
class AwaitLimitsTest {
    private static final Duration SHORT = Duration.ofMillis(5);
    private static final Duration LONG = Duration.ofDays(1);

    @Guarded
    static class Valve {
        private boolean open;
        private int looks;

        void open() {
            open = true;
        }

        @Reads
        boolean isOpen() {
            return open;
        }

        boolean isOpenAsWriter() {
            return open;
        }

        @Unguarded
        BooleanSupplier countingLooks() {
            return () -> ++looks > 0;
        }

        @Reads
        boolean awaitAsReader(BooleanSupplier condition, Duration limit) throws InterruptedException {
            return Locks.await(this, condition, limit);
        }
    }

    private final Valve valve = new Valve();

    @Test
    void aReaderDoesNotHideATrueCondition() {
        valve.open();

        for (Duration limit : List.of(Duration.ZERO, SHORT, LONG)) {
            assertThat(besideAReader(() -> Locks.await(valve, valve::isOpen, limit)))
                    .isTrue();
        }
        assertThat(besideAReader(() -> {
                    Locks.await(valve, valve::isOpen);
                    return true;
                }))
                .isTrue();
    }

    @Test
    void aWriterThatWaitsForAReaderDoesNotHideItEither() {
        valve.open();

        Future<?> writer = Locks.<Future<?>>read(valve, () -> {
            Future<?> queued = Contention.startBlocked(valve::isOpenAsWriter);
            for (Duration limit : List.of(Duration.ZERO, LONG)) {
                assertThat(Threads.elsewhere(() -> Locks.await(valve, valve::isOpen, limit)))
                        .isTrue();
            }
            return queued;
        });

        assertThat(Threads.join(writer)).isEqualTo(true);
    }

    @Test
    void aReaderDoesNotDelayTheEndOfAWait() {
        assertThat(besideAReader(() -> Locks.await(valve, valve::isOpen, SHORT)))
                .isFalse();
        assertThat(besideAReader(() -> Locks.await(valve, valve::isOpenAsWriter, SHORT)))
                .isFalse();
        assertThat(besideAReader(() -> valve.awaitAsReader(valve::isOpen, SHORT)))
                .isFalse();
        Held.assertReleased(valve);
    }

    @Test
    void aWriterThatComesDuringTheWaitAndStaysDoesNotDelayItsEnd() {
        CompletableFuture<Future<Boolean>> wait = new CompletableFuture<>();
        CompletableFuture<Future<?>> writer = new CompletableFuture<>();
        BooleanSupplier queuesAWriter = () -> {
            if (!writer.isDone()) {
                writer.complete(Contention.startBlocked(() -> {
                    Locks.write(valve, () -> Threads.join(Threads.join(wait)));
                    return true;
                }));
            }
            return false;
        };

        wait.complete(Threads.start(() -> Locks.await(valve, queuesAWriter, SHORT)));

        assertThat(Threads.join(Threads.join(wait))).isFalse();
        assertThat(Threads.join(Threads.join(writer))).isEqualTo(true);
    }

    @Test
    void anInterruptEndsAWaitThatAnotherThreadsLockWouldProlong() {
        for (BooleanSupplier condition : List.<BooleanSupplier>of(valve::isOpen, valve::isOpenAsWriter)) {
            CompletableFuture<Thread> waiter = new CompletableFuture<>();
            Future<Boolean> wait = startWaiting(() -> {
                waiter.complete(Thread.currentThread());
                return Locks.await(valve, condition, LONG);
            });

            Locks.write(valve, () -> {
                waiter.join().interrupt();
                assertThatThrownBy(() -> Threads.join(wait)).hasCauseInstanceOf(InterruptedException.class);
            });
        }
        Held.assertReleased(valve);
    }

    @Test
    void anInterruptEndsTheWaitForTheLock() {
        Locks.write(valve, () -> {
            CompletableFuture<Thread> waiter = new CompletableFuture<>();
            Future<Boolean> wait = Contention.startBlocked(() -> {
                waiter.complete(Thread.currentThread());
                return Locks.await(valve, valve::isOpen, LONG);
            });

            waiter.join().interrupt();

            assertThatThrownBy(() -> Threads.join(wait)).hasCauseInstanceOf(InterruptedException.class);
        });
    }

    @Test
    void aConditionMayCallAWriterAndThenWakesNobody() {
        AtomicInteger looks = new AtomicInteger();
        BooleanSupplier counted = () -> {
            boolean open = valve.isOpenAsWriter();
            looks.incrementAndGet();
            return open;
        };
        Future<Boolean> first = startWaiting(() -> Locks.await(valve, counted, LONG));
        Future<Boolean> second = startWaiting(() -> Locks.await(valve, counted, LONG));

        valve.open();

        assertThat(Threads.join(first)).isTrue();
        assertThat(Threads.join(second)).isTrue();
        assertThat(looks).hasValue(4);
        Held.assertReleased(valve);
    }

    @Test
    void aConditionThatCatchesWrapsOrWritesGetsItsTrueAnswer() throws Exception {
        valve.open();
        BooleanSupplier catches = () -> {
            try {
                return valve.isOpenAsWriter();
            } catch (RuntimeException e) {
                return false;
            }
        };
        BooleanSupplier wraps = () -> CompletableFuture.completedFuture(valve)
                .thenApply(Valve::isOpenAsWriter)
                .join();

        for (BooleanSupplier condition : List.of(catches, wraps, valve.countingLooks())) {
            assertThat(Locks.await(valve, condition, Duration.ZERO)).isTrue();
        }
    }

    @Test
    void aConditionMayCallTheWritersOfAnotherObjectBesideAReader() {
        Valve other = new Valve();
        other.open();

        assertThat(besideAReader(() -> Locks.await(valve, other::isOpenAsWriter, Duration.ZERO)))
                .isTrue();
    }

    @Test
    void aRefusalByAnotherObjectReachesTheCaller() {
        Valve other = new Valve();
        AtomicInteger looks = new AtomicInteger();
        BooleanSupplier misuses = () -> looks.incrementAndGet() > 0 && Locks.read(other, other::isOpenAsWriter);

        assertThatThrownBy(() -> Locks.await(valve, misuses)).isInstanceOf(ViolationException.class);
        assertThat(looks).hasValue(1);
    }

    @Test
    void aWaitingReaderWhoseConditionComesToCallAWriterGetsItsAnswer() {
        Future<Boolean> wait =
                startWaiting(() -> valve.awaitAsReader(() -> valve.isOpen() && valve.isOpenAsWriter(), LONG));

        valve.open();

        assertThat(Threads.join(wait)).isTrue();
        Held.assertReleased(valve);
    }

    private boolean besideAReader(Callable<Boolean> wait) {
        return Locks.read(valve, () -> Threads.elsewhere(wait));
    }
}

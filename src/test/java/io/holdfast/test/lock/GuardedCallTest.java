package io.holdfast.test.lock;

import static io.holdfast.test.lock.Held.assertExclusive;
import static io.holdfast.test.lock.Held.assertFree;
import static io.holdfast.test.lock.Held.assertReleased;
import static io.holdfast.test.lock.Held.assertShared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mockito.Mockito;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GuardedCallTest {
    @Guarded
    static class Counter implements Cloneable, Serializable {
        private static final long serialVersionUID = 1L;

        private int count;

        public int add() {
            return ++count;
        }

        protected int addTwice() {
            add();
            return add();
        }

        @Reads
        int get() {
            return count;
        }

        <T> T writing(Supplier<T> step) {
            return step.get();
        }

        @Reads
        <T> T reading(Supplier<T> step) {
            return step.get();
        }

        void failWriting(Throwable thrown) throws Throwable {
            throw thrown;
        }

        @Reads
        void failReading(Throwable thrown) throws Throwable {
            throw thrown;
        }

        int overflow() {
            return overflow() + 1;
        }

        private int peek() {
            return count;
        }

        @Reads
        private int privateGet() {
            return count;
        }

        @Reads
        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
        }

        static int zero() {
            return 0;
        }

        @Override
        public Counter clone() throws CloneNotSupportedException {
            return (Counter) super.clone();
        }
    }

    @Guarded
    static class Hostile {
        int touch() {
            return 1;
        }

        @Override
        public boolean equals(Object other) {
            throw new AssertionError();
        }

        @Override
        public int hashCode() {
            throw new AssertionError();
        }

        @Override
        public String toString() {
            throw new AssertionError();
        }
    }

    private final Counter counter = new Counter();

    @Test
    void nonPrivateMethodsHoldTheLockAlone() {
        assertExclusive(counter, counter::add);
        assertExclusive(counter, counter::addTwice);
        assertExclusive(counter, () -> counter.writing(() -> 1));
    }

    @Test
    void readersShareItEvenIfPrivate() {
        assertShared(counter, counter::get);
        assertShared(counter, counter::privateGet);
    }

    @Test
    void aMarkedWriteObjectSerializesUnderTheLock() {
        assertShared(counter, () -> Bypass.serialize(counter));
    }

    @Test
    void privateAndStaticMethodsTakeNoLock() {
        assertFree(counter, counter::peek);
        assertFree(counter, Counter::zero);
    }

    @Test
    void theLockIsNeitherSharedBetweenObjectsNorTheMonitor() {
        assertFree(counter, new Counter()::add);
        synchronized (counter) {
            assertThat(Threads.elsewhere(counter::add)).isOne();
        }
        assertThat(counter.writing(() -> Thread.holdsLock(counter))).isFalse();
    }

    @Test
    void noUpdateIsLostFromTheFirstCallOn() {
        Threads.race(4, thread -> {
            for (int i = 0; i < 5_000; i++) {
                counter.add();
            }
            return thread;
        });

        assertThat(counter.get()).isEqualTo(20_000);
    }

    @Test
    void theLockIsReentrant() {
        assertThat(counter.addTwice()).isEqualTo(2);
        assertThat(counter.writing(counter::get)).isEqualTo(2);
        assertThat(counter.reading(counter::get)).isEqualTo(2);
        assertReleased(counter);
    }

    @Test
    void aReaderInsideAWriterIsNotOnlyReading() {
        assertThat(counter.writing(() -> counter.reading(counter::add))).isOne();
    }

    @Test
    void aCallFromAReaderToAWriterIsRefusedAtOnce() {
        assertThatThrownBy(() -> counter.reading(counter::add))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith("GuardedCallTest.Counter.add() needs the lock")
                .hasMessageContaining("Mark it @Reads");

        assertThat(counter.get()).isZero();
        assertReleased(counter);
    }

    @Test
    void aReaderMayWriteAnotherObject() {
        assertThat(counter.reading(new Counter()::add)).isOne();
    }

    @Test
    void exceptionsPassUnchangedAndReleaseTheLock() {
        for (Throwable thrown : new Throwable[] {new IOException(), new IllegalStateException(), new Error()}) {
            assertThatThrownBy(() -> counter.failWriting(thrown)).isSameAs(thrown);
            assertThatThrownBy(() -> counter.failReading(thrown)).isSameAs(thrown);
            assertReleased(counter);
        }
    }

    @Test
    void runawayRecursionReleasesTheLock() {
        assertThatThrownBy(counter::overflow).isInstanceOf(Error.class);

        assertReleased(counter);
    }

    @Test
    void anInterruptNeitherFailsACallNorIsLost() {
        Thread.currentThread().interrupt();

        assertThat(counter.add() + counter.get()).isEqualTo(2);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Tag("mockito")
    @Test
    void copiesHaveTheirOwnLock() throws Exception {
        counter.add();

        for (Counter copy : new Counter[] {counter.clone(), Bypass.reserialize(counter), Mockito.spy(counter)}) {
            assertFree(counter, copy::add);
            assertExclusive(copy, copy::add);
            assertThat(copy.get()).isEqualTo(3);
        }
    }

    @Test
    void worksWhereNoConstructorRan() {
        Counter bare = Bypass.withoutConstructor(Counter.class);

        assertExclusive(bare, bare::add);
    }

    @Test
    void neverCallsTheObjectsOwnIdentityMethods() {
        Hostile hostile = new Hostile();

        assertExclusive(hostile, hostile::touch);
        assertThatThrownBy(() -> Locks.read(hostile, hostile::touch)).isInstanceOf(ViolationException.class);
    }

    @Test
    void locksMakesSeveralCallsOneStep() {
        Threads.race(4, thread -> {
            for (int i = 0; i < 1_000; i++) {
                Locks.write(counter, () -> {
                    counter.add();
                    counter.add();
                });
                assertThat(Locks.read(counter, () -> counter.get() % 2 + counter.get() - counter.get()))
                        .isZero();
            }
            return thread;
        });

        assertThat(counter.get()).isEqualTo(8_000);
    }

    @Test
    void locksReleasesAfterAThrow() {
        RuntimeException thrown = new RuntimeException();

        assertThatThrownBy(() -> Locks.write(counter, () -> {
                    throw thrown;
                }))
                .isSameAs(thrown);
        assertThatThrownBy(() -> Locks.read(counter, () -> {
                    throw thrown;
                }))
                .isSameAs(thrown);
        assertReleased(counter);
    }

    @Test
    void locksWriteIsRefusedToAReader() {
        assertThatThrownBy(() -> counter.reading(() -> {
                    Locks.write(counter, () -> {});
                    return 0;
                }))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith("GuardedCallTest.Counter is @Guarded");
    }

    @Test
    void locksRefusesWhatHasNoLock() {
        assertThatThrownBy(() -> Locks.read("secret", () -> 1))
                .isExactlyInstanceOf(MisuseException.class)
                .hasMessageStartingWith("String is not @Guarded")
                .hasMessageEndingWith("[locks-unguarded]");
        assertThatThrownBy(() -> Locks.write(Counter.class, () -> {})).hasMessageEndingWith("[locks-unguarded]");
    }
}

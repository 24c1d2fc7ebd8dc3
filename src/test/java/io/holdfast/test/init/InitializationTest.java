package io.holdfast.test.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import io.holdfast.init.NotInitializedException;
import io.holdfast.init.RequiresInit;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class InitializationTest {
    static class Pool implements Serializable, Cloneable {
        private static final long serialVersionUID = 1L;

        int borrowed;

        @Initializer
        <T> T start(Callable<T> work) throws Exception {
            return work.call();
        }

        @Initializer(repeatable = true)
        void restart(Runnable work) {
            work.run();
        }

        @RequiresInit
        int borrow() {
            return ++borrowed;
        }

        String name() {
            return "pool";
        }

        @Override
        public Pool clone() throws CloneNotSupportedException {
            return (Pool) super.clone();
        }
    }

    private final Pool pool = new Pool();

    static void assertTooEarly(ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(NotInitializedException.class);
    }

    static void assertSecond(ThrowingCallable call) {
        assertThatThrownBy(call).isExactlyInstanceOf(ViolationException.class).hasMessageContaining("repeatable");
    }

    @Test
    void anEarlyCallDoesNotRunAndIsToldTheInitializers() {
        assertThatThrownBy(pool::borrow)
                .isInstanceOf(NotInitializedException.class)
                .hasMessage("InitializationTest.Pool.borrow() is @RequiresInit and was called before initialization."
                        + " Call InitializationTest.Pool.restart(Runnable) or InitializationTest.Pool.start(Callable)"
                        + " first.");
        assertThat(pool.borrowed).isZero();
        assertThat(pool.name()).isEqualTo("pool");
        assertThat(Initialization.isDone(pool)).isFalse();
    }

    @Test
    void anInitializerOpensItsOwnObjectOnly() throws Exception {
        assertThat(pool.start(() -> "started")).isEqualTo("started");

        assertThat(pool.borrow()).isOne();
        assertThat(Initialization.isDone(pool)).isTrue();
        assertTooEarly(new Pool()::borrow);
    }

    @Test
    void afterAThrowItMayBeTriedAgain() throws Exception {
        IOException failure = new IOException();

        assertThatThrownBy(() -> pool.start(() -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertTooEarly(pool::borrow);
        pool.start(() -> null);
        assertThat(pool.borrow()).isOne();
    }

    @Test
    void aSecondInitializationDoesNotRun() throws Exception {
        pool.start(() -> null);

        assertThatThrownBy(() -> pool.start(pool::borrow))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessage("InitializationTest.Pool.start(Callable) is an @Initializer, and initialization is done"
                        + " already. Initialize in one place only, or use repeatable = true.");
        assertThat(pool.borrow()).isOne();
    }

    @Test
    void aRepeatableInitializerRunsAgainButCountsAsTheFirstForOthers() {
        pool.restart(pool::borrow);
        pool.restart(pool::borrow);

        assertThat(pool.borrowed).isEqualTo(2);
        assertSecond(() -> pool.start(() -> null));
    }

    @Test
    void anInitializedObjectStaysOpenDuringARepeatAndAfterOneThatThrows() {
        pool.restart(() -> {});

        assertThatThrownBy(() -> pool.restart(() -> {
                    Threads.elsewhere(pool::borrow);
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);
        assertThat(pool.borrow()).isEqualTo(2);
    }

    @Test
    void onlyTheOutermostCallCompletesInitialization() {
        assertThatThrownBy(() -> pool.start(() -> {
                    pool.start(() -> null);
                    pool.restart(() -> {});
                    assertThat(Initialization.isDone(pool)).isFalse();
                    throw new IOException();
                }))
                .isInstanceOf(IOException.class);
        assertTooEarly(pool::borrow);
    }

    @Test
    void theInitializingThreadMayCallButOthersMayNotYet() throws Exception {
        pool.start(() -> {
            pool.borrow();
            assertThatThrownBy(() -> Threads.elsewhere(pool::borrow))
                    .isInstanceOf(NotInitializedException.class)
                    .hasMessageContaining("while another thread was initializing. Wait until");
            assertTooEarly(new Pool()::borrow);
            return null;
        });

        assertThat(Threads.elsewhere(pool::borrow)).isEqualTo(2);
    }

    @Test
    void anotherThreadCannotInitializeMeanwhile() throws Exception {
        pool.start(() -> assertThatThrownBy(() -> Threads.elsewhere(() -> pool.start(pool::borrow)))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageContaining("under way on another thread"));

        assertThat(pool.borrowed).isZero();
    }

    @Test
    void repeatableInitializersDoNotWaitForEachOther() {
        pool.restart(() -> Threads.elsewhere(() -> {
            pool.restart(pool::borrow);
            return null;
        }));

        assertThat(pool.borrow()).isEqualTo(2);
    }

    @Test
    void ofRacingInitializersOneRuns() {
        for (int round = 0; round < 30; round++) {
            Pool shared = new Pool();
            AtomicInteger runs = new AtomicInteger();
            List<Integer> results = Threads.race(4, index -> {
                try {
                    return shared.start(runs::incrementAndGet);
                } catch (Exception refused) {
                    return refused instanceof ViolationException ? 0 : -1;
                }
            });

            assertThat(results).containsExactlyInAnyOrder(1, 0, 0, 0);
        }
    }

    @Tag("mockito")
    @Test
    void everyKindOfCopyStartsUninitialized() throws Exception {
        pool.start(() -> null);

        for (Pool copy :
                List.of(pool.clone(), Bypass.reserialize(pool), spy(pool), Bypass.withoutConstructor(Pool.class))) {
            assertTooEarly(copy::borrow);
            copy.start(() -> null);
            assertThat(copy.borrow()).isOne();
        }
    }

    @Test
    void askingAboutWhatHasNoInitializerIsAMisuse() {
        assertThatThrownBy(() -> Initialization.isDone("text"))
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("String has no instance @Initializer");
        assertThatThrownBy(() -> Initialization.isDone(Pool.class))
                .hasMessageStartingWith("InitializationTest.Pool has no static @Initializer");
    }
}

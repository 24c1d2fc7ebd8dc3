package io.holdfast.test.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.ViolationException;
import io.holdfast.cache.Lazy;
import io.holdfast.test.support.Threads;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
    static class Slow {
        final Gate gate = new Gate();
        final AtomicInteger runs = new AtomicInteger();
        volatile boolean firstRunFails;

        @Lazy
        int value() {
            int run = runs.incrementAndGet();
            gate.pass();
            if (firstRunFails && run == 1) {
                throw new ArithmeticException();
            }
            return run;
        }

        @Lazy
        String other() {
            return "other";
        }

        synchronized String withMonitor() {
            return "entered";
        }
    }

    @Test
    void allThatAskDuringTheComputationGetItsResult() {
        Slow slow = new Slow();
        Future<Integer> first = slow.gate.startAndHold(slow::value);
        List<Future<Integer>> waiters = IntStream.range(0, 4)
                .mapToObj(i -> Gate.<Integer>startWaiter(slow::value))
                .toList();

        slow.gate.open();

        assertThat(Threads.join(first)).isOne();
        assertThat(waiters).map(Threads::join).containsOnly(1);
        assertThat(slow.runs).hasValue(1);
    }

    @Test
    void aThrowGoesToItsOwnCallerAndAWaiterComputesInstead() {
        Slow slow = new Slow();
        slow.firstRunFails = true;
        Future<Integer> first = slow.gate.startAndHold(slow::value);
        Future<Integer> waiter = Gate.startWaiter(slow::value);

        slow.gate.open();

        assertThatThrownBy(() -> Threads.join(first)).isInstanceOf(ArithmeticException.class);
        assertThat(Threads.join(waiter)).isEqualTo(2);
    }

    @Test
    void aComputationBlocksNeitherOtherLazyMethodsNorTheMonitor() {
        Slow slow = new Slow();
        Future<Integer> first = slow.gate.startAndHold(slow::value);

        assertThat(Threads.elsewhere(slow::other)).isEqualTo("other");
        assertThat(Threads.elsewhere(slow::withMonitor)).isEqualTo("entered");

        slow.gate.open();
        assertThat(Threads.join(first)).isOne();
    }

    @Test
    void anInterruptedWaiterGetsTheResultAndKeepsItsFlag() {
        Slow slow = new Slow();
        slow.gate.startAndHold(slow::value);
        Future<List<Object>> waiter = Gate.startWaiter(() -> {
            Thread.currentThread().interrupt();
            return List.<Object>of(slow.value(), Thread.interrupted());
        });

        slow.gate.open();

        assertThat(Threads.join(waiter)).containsExactly(1, true);
    }

    static class Node {
        final AtomicInteger runs = new AtomicInteger();
        Node left;
        Node right;

        @Lazy
        long paths() {
            runs.incrementAndGet();
            Thread.yield();
            return left == null ? 1 : left.paths() + right.paths();
        }
    }

    @Test
    void racesThroughSharedDependenciesComputeOnceAndSeeNoCycle() {
        for (int round = 0; round < 50; round++) {
            List<Node> nodes = IntStream.range(0, 40).mapToObj(i -> new Node()).toList();
            for (int i = 2; i < nodes.size(); i++) {
                nodes.get(i).left = nodes.get(i - 1 - i % 2);
                nodes.get(i).right = nodes.get(i - 2 + i % 2);
            }

            Threads.race(4, thread -> nodes.get(39 - 3 * thread).paths());

            assertThat(nodes.get(39).paths()).isEqualTo(102_334_155);
            assertThat(nodes).allMatch(node -> node.runs.get() == 1);
        }
    }

    static class Ring {
        CountDownLatch allInside;
        Ring next;

        @Lazy
        int sum() {
            allInside.countDown();
            Threads.await(allInside);
            return next == null ? 1 : next.sum() + 1;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void threadsThatEnterACycleAtDifferentPointsGetAnExceptionNotADeadlock(int size) {
        for (int round = 0; round < 20; round++) {
            CountDownLatch allInside = new CountDownLatch(size);
            List<Ring> ring = IntStream.range(0, size).mapToObj(i -> new Ring()).toList();
            for (int i = 0; i < size; i++) {
                ring.get(i).allInside = allInside;
                ring.get(i).next = ring.get((i + 1) % size);
            }

            List<Throwable> thrown = Threads.race(size, i -> catchThrowable(ring.get(i)::sum));

            assertThat(thrown).hasOnlyElementsOfType(ViolationException.class).doesNotContainNull();
            ring.get(size - 1).next = null;
            assertThat(ring.get(0).sum()).isEqualTo(size);
        }
    }

    static class Mixed {
        static final Gate GATE = new Gate();
        static final Mixed INSTANCE = new Mixed();

        @Lazy
        static int ofClass() {
            GATE.pass();
            return INSTANCE.ofObject();
        }

        @Lazy
        int ofObject() {
            return ofClass();
        }
    }

    @Test
    void theMessageOfADeadlockNamesTheMethodsOfBothThreads() {
        Future<Integer> first = Mixed.GATE.startAndHold(Mixed::ofClass);
        Future<Integer> second = Gate.startWaiter(Mixed.INSTANCE::ofObject);

        Mixed.GATE.open();

        assertThatThrownBy(() -> Threads.join(first))
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining(
                        "ThreadsTest.Mixed.ofObject() -> ThreadsTest.Mixed.ofClass() -> ThreadsTest.Mixed.ofObject()");
        assertThatThrownBy(() -> Threads.join(second)).isInstanceOf(ViolationException.class);
    }
}

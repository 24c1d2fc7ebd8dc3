package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Reachability;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long chains, wide fans, and what stays reachable. */
class ScaleTest {
    private static final int LENGTH = 100_000;

    @Reactive
    static class Link {
        final AtomicInteger runs = new AtomicInteger();
        final Link previous;
        final Link shared;
        int own = 1;

        Link(Link previous, Link shared) {
            this.previous = previous;
            this.shared = shared;
        }

        @Computed
        long sum() {
            runs.incrementAndGet();
            int first = shared == null ? 0 : shared.own;
            return first + 1 / own * own + own + (previous == null ? 0 : previous.sum());
        }
    }

    private static List<Link> chain(Link shared) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < LENGTH; i++) {
            links.add(new Link(i == 0 ? null : links.get(i - 1), shared));
            links.get(i).sum();
        }
        return links;
    }

    @Test
    void aLongChainIsInvalidatedAndComputedWithoutRecursion() {
        List<Link> links = chain(null);

        links.get(0).own = 5;

        assertThat(links.get(LENGTH - 1).sum()).isEqualTo(2L * LENGTH + 3);
        assertThat(links).allMatch(link -> link.runs.get() == 2);
    }

    @Test
    void soIsOneWhoseLinksAllReadTheChangedInputFirst() {
        Link shared = new Link(null, null);
        List<Link> links = chain(shared);

        shared.own = 3;

        assertThat(links.get(LENGTH - 1).sum()).isEqualTo(5L * LENGTH);
        assertThat(links).allMatch(link -> link.runs.get() == 2);
    }

    @Test
    void aFailureAtTheFarEndRunsEachLinkOncePerCall() {
        List<Link> links = chain(null);

        links.get(0).own = 0;

        assertThatThrownBy(links.get(LENGTH - 1)::sum).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(links.get(LENGTH - 1)::sum).isInstanceOf(ArithmeticException.class);
        assertThat(links).allMatch(link -> link.runs.get() == 3);

        links.get(0).own = 1;
        assertThat(links.get(LENGTH - 1).sum()).isEqualTo(2L * LENGTH);
    }

    @Reactive
    static class Rung {
        Rung left;
        Rung right;
        long seed = 1;

        @Computed
        long value() {
            return left == null ? seed : (left.value() + right.value()) / 2;
        }
    }

    @Test
    void aLadderOfDiamondsTakesLinearWork() {
        Rung bottom = new Rung();
        Rung[] level = {bottom, bottom};
        for (int i = 0; i < 200; i++) {
            Rung[] next = {new Rung(), new Rung()};
            for (Rung rung : next) {
                rung.left = level[0];
                rung.right = level[1];
                rung.value();
            }
            level = next;
        }

        bottom.seed = 7;

        assertThat(level[0].value()).isEqualTo(7);
    }

    @Reactive
    static class Label implements ObservableBean {
        final Link source;

        Label(Link source) {
            this.source = source;
        }

        @Derived
        @Computed
        StringBuilder getText() {
            return new StringBuilder().append(source.sum()).append(source.own);
        }
    }

    @Test
    void anInputKeepsNeitherAReaderNorItsResultNorItsListenerAlive() {
        Link source = new Link(null, null);
        Label label = new Label(source);
        label.addPropertyChangeListener(event -> {});
        List<Reference<?>> references = List.of(new WeakReference<>(label), new WeakReference<>(label.getText()));

        label = null;

        references.forEach(Reachability::assertCollected);
        source.own = 2;
        assertThat(source.sum()).isEqualTo(2);
    }

    @Test
    void anInputThatNeverChangesDoesNotCollectItsPastReaders() {
        Link steady = new Link(null, null);
        Link[] readers = {new Link(null, steady), new Link(null, steady)};

        for (int i = 0; i < 10_000; i++) {
            readers[i % 2].own = i % 7;
            catchThrowable(readers[i % 2]::sum);
        }

        assertThat(Retained.behind(steady)).isBetween(3, 500);
    }

    @Test
    void aHitAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Rung rung = new Rung();
        rung.seed = 1L << 40;
        // Too few for the JIT to optimize allocations away. The best round counts, as linking may allocate in any one.
        int calls = 200;
        long least = Long.MAX_VALUE;

        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < calls; i++) {
                rung.value();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isLessThan(calls);
    }

    @Reactive
    static class Form {
        String text = "no number";
        int other;

        @Computed
        int parsed() {
            return Integer.parseInt(text);
        }

        @Computed
        int doubled() {
            return 2 * parsed();
        }

        @Computed
        int catching() {
            try {
                return doubled() + other;
            } catch (NumberFormatException e) {
                return other;
            }
        }

        @Computed
        int failing() {
            return Integer.parseInt(new Rung().value() + text);
        }

        @Computed
        int constructing() {
            return new Rung().value() > 0 ? other : 0;
        }
    }

    static Stream<ToIntFunction<Form>> getters() {
        return Stream.of(Form::catching, Form::constructing);
    }

    @ParameterizedTest
    @MethodSource("getters")
    void aResultHoldsNothingOfEarlierRuns(ToIntFunction<Form> getter) {
        Form form = new Form();

        for (int i = 0; i < 300; i++) {
            form.other = i;
            assertThat(getter.applyAsInt(form)).isEqualTo(i);
        }

        assertThat(Retained.behind(form)).isLessThan(60);
    }

    @Test
    void aFailureThatNoComputationCatchesLeavesNoReaderBehind() {
        Form form = new Form();

        for (int i = 0; i < 300; i++) {
            assertThatThrownBy(form::failing).isInstanceOf(NumberFormatException.class);
        }

        assertThat(Retained.behind(form)).isLessThan(60);
    }

    @Test
    void aMethodThatCatchesStillFollowsAFailureThatWasRepeated() {
        Form form = new Form();
        form.catching();
        catchThrowable(form::doubled);
        form.other++;
        form.catching();

        form.text = "4";

        assertThat(form.catching()).isEqualTo(9);
    }
}

package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What other features keep for an object is an input, whether or not that object is reactive. */
class HiddenStateTest {
    static class Flat implements Freezable {
        int size;
    }

    static class Holder implements Freezable {
        List<Freezable> parts = new ArrayList<>();
    }

    @Reactive
    static class Sheet implements Freezable {
        int size;
    }

    static class Record implements Freezable, Forwardable {
        int size;
    }

    @Reactive
    static class Probe implements ObservableBean {
        final Counter counter = new Counter();
        final Supplier<Object> question;

        Probe(Supplier<Object> question) {
            this.question = question;
        }

        @Derived
        @Computed
        Object getAnswer() {
            return counter.ran("answer", question.get());
        }

        List<Object> listen() {
            List<Object> heard = new ArrayList<>();
            addPropertyChangeListener("answer", event -> heard.add(event.getNewValue()));
            return heard;
        }
    }

    static Stream<Freezable> freezables() {
        return Stream.of(new Flat(), new Holder(), new Sheet(), new Record());
    }

    @ParameterizedTest
    @MethodSource("freezables")
    void freezingOutdatesOnceAndFires(Freezable object) {
        Probe probe = new Probe(object::isFrozen);
        List<Object> heard = probe.listen();
        assertThat(probe.getAnswer()).isEqualTo(false);

        object.freeze();
        assertThat(heard).containsExactly(true);
        object.freeze();

        assertThat(probe.getAnswer()).isEqualTo(true);
        assertThat(probe.counter.take()).hasSize(2);
    }

    @ParameterizedTest
    @MethodSource("freezables")
    void soDoesFreezingAsPartOfAnotherObject(Freezable part) {
        Holder holder = new Holder();
        holder.parts.add(part);
        List<Object> heard = new Probe(() -> List.of(part.isFrozen(), holder.isFrozen())).listen();

        holder.freeze();

        assertThat(heard).containsExactly(List.of(true, true));
    }

    @Test
    void theAnswerFollowsAForward() {
        Record old = new Record();
        Record survivor = new Record();
        Probe probe = new Probe(old::isFrozen);
        probe.getAnswer();

        old.forwardTo(survivor);
        assertThat(probe.getAnswer()).isEqualTo(false);
        survivor.freeze();

        assertThat(probe.getAnswer()).isEqualTo(true);
    }

    @Test
    void aComputationMayFreezeWhatItHasAskedAbout() {
        Probe probe = new Probe(() -> {
            Flat made = new Flat();
            boolean before = made.isFrozen();
            made.freeze();
            return List.of(before, made.isFrozen());
        });

        assertThat(probe.getAnswer()).isEqualTo(List.of(false, true));
        assertThat(probe.counter.take()).hasSize(1);
    }

    @Test
    void aFreezeOnAnotherThreadMakesTheRunStartAgain() {
        Flat flat = new Flat();
        Probe probe = new Probe(() -> {
            boolean before = flat.isFrozen();
            Threads.race(1, index -> {
                flat.freeze();
                return index;
            });
            return List.of(before, flat.isFrozen());
        });

        assertThat(probe.getAnswer()).isEqualTo(List.of(true, true));
    }
}

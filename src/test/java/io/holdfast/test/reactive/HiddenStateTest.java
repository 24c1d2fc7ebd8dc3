package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.forward.Forwarding;
import io.holdfast.freeze.Freezable;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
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

    static class Entry implements Freezable, Forwardable {
        int size;
    }

    static Stream<Freezable> freezables() {
        return Stream.of(new Flat(), new Holder(), new Sheet(), new Entry());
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
        Entry old = new Entry();
        Entry survivor = new Entry();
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

        assertThat(List.of(probe.getAnswer(), probe.getAnswer())).containsOnly(List.of(false, true));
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

    static class Price implements Forwardable {
        final int cents;

        Price(int cents) {
            this.cents = cents;
        }
    }

    @Test
    void aForwardOutdatesWhatHasUsedAnObjectThatIsNotReactive() {
        Price old = new Price(1);
        Price next = new Price(2);
        Price last = new Price(3);
        List<Object> cents = new Probe(() -> Forwarding.isValid(old) ? old.cents : -1).listen();
        Probe resolved = new Probe(() -> Forwarding.resolve(old));
        Probe field = new Probe(() -> old.cents);
        List.of(resolved, field).forEach(Probe::getAnswer);

        old.forwardTo(next);
        assertThat(field.getAnswer()).isEqualTo(2);
        assertThat(resolved.getAnswer() == next).isTrue();
        next.forwardTo(last);
        assertThat(resolved.getAnswer() == last).isTrue();
        last.invalidate();

        assertThat(cents).containsExactly(2, 3, -1);
    }

    @Reactive
    static class Draft implements Freezable, Forwardable {
        List<String> lines = new ArrayList<>();

        @Computed
        int size() {
            return lines.size();
        }
    }

    static Stream<Consumer<Draft>> endings() {
        return Stream.of(Draft::freeze, Draft::invalidate, draft -> draft.forwardTo(new Draft()));
    }

    @ParameterizedTest
    @MethodSource("endings")
    void aComputationThatRetiresItsOwnObjectIsKeptAndFollowed(Consumer<Draft> ending) {
        Sheet sheet = new Sheet();
        AtomicInteger runs = new AtomicInteger();
        Probe probe = new Probe(() -> {
            Draft draft = new Draft();
            Object size = new Probe(() -> draft.size() + sheet.size).getAnswer();
            if (runs.incrementAndGet() < 10) {
                ending.accept(draft);
            }
            return new StringBuilder().append(size);
        });
        List<Object> heard = probe.listen();

        sheet.size = 1;
        sheet.size = 2;

        assertThat(heard).hasToString("[1, 2]");
        assertThat(probe.getAnswer()).isSameAs(heard.get(1));
        assertThat(runs).hasValue(3);
    }

    @Test
    void itsOwnChangeDoesNotHideThatOfAnotherThread() {
        Sheet sheet = new Sheet();
        Probe probe = new Probe(() -> {
            Flat made = new Flat();
            int size = made.isFrozen() ? -1 : sheet.size;
            made.freeze();
            Threads.elsewhere(() -> sheet.size = 5);
            return size;
        });

        assertThat(probe.getAnswer()).isEqualTo(5);
    }

    @Reactive
    static class Service {
        @WriteOnce(required = true)
        int port;

        @Initializer
        void start() {}

        @RequiresInit
        String status() {
            return "up";
        }
    }

    @Test
    void aCaughtRefusalOfAnEarlyUseIsNotKept() {
        Service service = new Service();
        Probe port = new Probe(() -> catchThrowable(() -> String.valueOf(service.port)) == null);
        Probe status = new Probe(() -> catchThrowable(service::status) == null);
        assertThat(List.of(port.getAnswer(), status.getAnswer())).containsOnly(false);

        service.port = 0;
        service.start();

        assertThat(List.of(port.getAnswer(), status.getAnswer())).containsOnly(true);
    }
}

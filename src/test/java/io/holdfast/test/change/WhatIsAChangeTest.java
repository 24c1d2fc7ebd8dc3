package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WhatIsAChangeTest {
    static class Box implements ObservableBean, Tracked {
        Object value;

        Box(Object value) {
            this.value = value;
        }
    }

    static class Primitives implements ObservableBean, Tracked {
        boolean z;
        byte b;
        char c = 'a';
        short s;
        int i = 1000;
        long j;
        float f = Float.NaN;
        double d;
    }

    record Money(int cents) {}

    static class Incomparable {
        @Override
        public boolean equals(Object other) {
            throw new IllegalStateException();
        }

        @Override
        public int hashCode() {
            throw new AssertionError();
        }
    }

    static class Hostile implements ObservableBean, Tracked {
        int number;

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

    static Stream<Arguments> pairs() {
        Object incomparable = new Incomparable();
        return Stream.of(
                pair("null and null", null, null, false),
                pair("equal strings", "a", new String("a"), false),
                pair("equal boxes", 1000L, 1000L, false),
                pair("NaN and NaN", Double.NaN, Double.NaN, false),
                pair("equal dates", LocalDate.of(2020, 1, 1), LocalDate.of(2020, 1, 1), false),
                pair("equal records", new Money(1), new Money(1), false),
                pair("equal lists", List.of(1), new ArrayList<>(List.of(1)), false),
                pair("one object whose equals throws", incomparable, incomparable, false),
                pair("to null", "a", null, true),
                pair("from null", null, "a", true),
                pair("signed zeros", 0.0, -0.0, true),
                pair("boxes of two types", 1, 1L, true),
                pair("decimals of two scales", new BigDecimal("1.0"), new BigDecimal("1.00"), true),
                pair("two arrays", new int[0], new int[0], true),
                pair("two objects whose equals throws", incomparable, new Incomparable(), true),
                pair("two beans", new Hostile(), new Hostile(), true));
    }

    private static Arguments pair(String name, Object before, Object after, boolean change) {
        return Arguments.of(name, new Box(before), new Box(after), change ? 1 : 0);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pairs")
    void eventsAndTrackingAgree(String name, Box box, Box next, int changes) {
        List<String> fired = new ArrayList<>();
        box.addPropertyChangeListener(event -> fired.add(event.getPropertyName()));

        box.value = next.value;

        assertThat(box.value == next.value).isTrue();
        assertThat(fired).hasSize(changes);
        assertThat(box.changes().size()).isEqualTo(changes);
    }

    @Test
    void primitivesCompareAsTheirBoxesAndAreRestored() {
        Primitives all = new Primitives();
        Events events = Events.of(all);
        all.i = 1000;
        all.f = Float.NaN;
        assertThat(events.take()).isEmpty();

        all.z = true;
        all.b++;
        all.c++;
        all.s++;
        all.i++;
        all.j++;
        all.f = 1;
        all.d = -0.0;

        assertThat(events.take())
                .isEqualTo(Events.changesOf(all))
                .containsExactly(
                        "z: false -> true",
                        "b: 0 -> 1",
                        "c: a -> b",
                        "s: 0 -> 1",
                        "i: 1000 -> 1001",
                        "j: 0 -> 1",
                        "f: NaN -> 1.0",
                        "d: 0.0 -> -0.0");
        all.rejectChanges();
        assertThat(List.<Object>of(all.z, all.b, all.c, all.s, all.i, all.j, all.f, all.d))
                .containsExactly(false, (byte) 0, 'a', (short) 0, 1000, 0L, Float.NaN, 0.0);
    }

    @Test
    void aBeanIsNeverAskedForEqualsHashCodeOrToString() {
        Hostile bean = new Hostile();
        Hostile other = new Hostile();
        Events events = Events.of(bean);

        bean.number = 1;
        bean.applyChangesTo(other);
        bean.rejectChanges();

        assertThat(other.number).isOne();
        assertThat(events.take()).containsExactly("number: 0 -> 1", "number: 1 -> 0");
    }
}

package io.holdfast.test.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.cache.Lazy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LazyTest {
    static class Blanks {
        final List<String> runs = new ArrayList<>();

        @Lazy
        String nothing() {
            runs.add("null");
            return null;
        }

        @Lazy
        long zero() {
            runs.add("zero");
            return 0;
        }

        @Lazy
        private boolean no() {
            runs.add("false");
            return false;
        }
    }

    @Test
    void nullZeroAndFalseAreComputedOnce() {
        Blanks blanks = new Blanks();

        for (int i = 0; i < 3; i++) {
            assertThat(blanks.nothing()).isNull();
            assertThat(blanks.zero()).isZero();
            assertThat(blanks.no()).isFalse();
        }

        assertThat(blanks.runs).containsExactly("null", "zero", "false");
    }

    static class Flaky {
        Throwable failure;
        int runs;

        @Lazy
        int load() throws Throwable {
            runs++;
            if (failure != null) {
                throw failure;
            }
            return runs;
        }
    }

    @Test
    void aThrowPassesUnchangedAndIsNotKept() throws Throwable {
        Flaky flaky = new Flaky();
        for (Throwable failure : List.of(new IOException(), new IllegalStateException(), new LinkageError())) {
            flaky.failure = failure;
            assertThatThrownBy(flaky::load).isSameAs(failure);
        }

        flaky.failure = null;

        assertThat(List.of(flaky.load(), flaky.load())).containsExactly(4, 4);
    }

    static class Base<T> {
        @Lazy
        Object value() {
            return new Object();
        }

        Object baseValue() {
            return value();
        }
    }

    static class Covariant extends Base<String> {
        @Lazy
        @Override
        List<Object> value() {
            return List.of(super.value());
        }

        Object inherited() {
            return super.value();
        }
    }

    static class Uncached extends Base<String> {
        @Override
        List<Object> value() {
            return List.of(super.value());
        }
    }

    @Test
    void anOverrideAndItsSuperMethodKeepSeparateValues() {
        Covariant object = new Covariant();

        Object ofSuper = object.inherited();

        assertThat(object.value()).containsExactly(ofSuper).isSameAs(object.baseValue());
        assertThat(object.inherited()).isSameAs(ofSuper);
    }

    @Test
    void anOverrideWithoutTheAnnotationRunsEveryTime() {
        Uncached object = new Uncached();

        assertThat(object.value()).isNotSameAs(object.value()).isEqualTo(object.value());
    }

    static class Hostile {
        @Lazy
        Object token() {
            return new Object();
        }

        @Lazy
        Hostile self() {
            return this;
        }

        @Lazy
        Object loop() {
            return loop();
        }

        @Override
        public boolean equals(Object other) {
            throw new AssertionError("equals");
        }

        @Override
        public int hashCode() {
            throw new AssertionError("hashCode");
        }

        @Override
        public String toString() {
            throw new AssertionError("toString");
        }
    }

    @Test
    void neitherOwnerNorValueIsAskedWhoItIs() {
        Hostile hostile = new Hostile();

        assertThat(hostile.token()).isSameAs(hostile.token());
        assertThat(hostile.self() == hostile.self()).isTrue();
        assertThatThrownBy(hostile::loop).isInstanceOf(ViolationException.class);
    }

    record Name(String first, String last) {
        @Lazy
        String full() {
            return first + " " + last;
        }

        @Lazy
        @Override
        public int hashCode() {
            return full().hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Name name && full().equals(name.full());
        }

        @Lazy
        @Override
        public String toString() {
            return full() + "#" + hashCode();
        }
    }

    @Test
    void equalObjectsDoNotShareValues() {
        Name one = new Name("Ada", "Byron");
        Name other = new Name("Ada", "Byron");

        assertThat(one).isEqualTo(other);
        assertThat(one.full()).isSameAs(one.full()).isNotSameAs(other.full());
    }

    @Test
    void toStringAndHashCodeMayBeLazyAndUseLazyMethods() {
        Name name = new Name("Ada", "Byron");

        assertThat(name.toString())
                .isEqualTo("Ada Byron#" + "Ada Byron".hashCode())
                .isSameAs(name.toString());
    }

    static class Cycle {
        boolean closed = true;

        @Lazy
        int a() {
            return b() + 1;
        }

        @Lazy
        int b() {
            return closed ? a() : 1;
        }
    }

    @Test
    void recursionIsRefusedWithItsPathAndLeavesNothingBehind() {
        Cycle cycle = new Cycle();

        assertThatThrownBy(cycle::a)
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessage("LazyTest.Cycle.a() needs its own result: LazyTest.Cycle.a() -> LazyTest.Cycle.b() ->"
                        + " LazyTest.Cycle.a(). Break the cycle, so that one of these methods does without the next.");

        cycle.closed = false;
        assertThat(cycle.a()).isEqualTo(2);
    }

    static class Link {
        final Link next;

        Link(Link next) {
            this.next = next;
        }

        @Lazy
        int length() {
            return next == null ? 1 : next.length() + 1;
        }
    }

    @Test
    void theSameMethodOfAnotherObjectIsNoRecursion() {
        assertThat(new Link(new Link(new Link(null))).length()).isEqualTo(3);
    }

    @Test
    void aStackOverflowLeavesNoMethodBlocked() {
        List<Link> links = new ArrayList<>();
        Link head = null;
        for (int i = 0; i < 200_000; i++) {
            head = new Link(head);
            links.add(head);
        }

        assertThatThrownBy(head::length).isInstanceOf(StackOverflowError.class);

        assertThat(links.stream().mapToInt(Link::length).max()).hasValue(links.size());
    }

    static class Registry {
        static int runs;

        @Lazy
        static int first() {
            return ++runs;
        }

        @Lazy
        private static int second() {
            return first() + ++runs;
        }

        @Lazy
        static Object loop() {
            return loop();
        }
    }

    static class SubRegistry extends Registry {}

    @Test
    void aStaticMethodIsComputedOncePerClass() {
        assertThat(List.of(Registry.second(), Registry.first(), SubRegistry.first(), Registry.second()))
                .containsExactly(3, 1, 1, 3);
        assertThatThrownBy(Registry::loop).isInstanceOf(ViolationException.class);
    }
}

package io.holdfast.test.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.forward.Forwardable;
import io.holdfast.forward.Forwarding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ForwardShapesTest {
    record Sku(String code, int stock) implements Forwardable {}

    static class Box<T> implements Forwardable, Supplier<T> {
        final List<T> history = new ArrayList<>();
        String label = "";
        private T value;

        void put(T next) {
            value = next;
        }

        @Override
        public T get() {
            return value;
        }
    }

    static class TextBox extends Box<String> {
        final List<String> log = new ArrayList<>();

        TextBox(String text) {
            put(text);
        }

        @Override
        public String get() {
            log.add("get");
            return super.get();
        }

        @Override
        public void forwardTo(Object survivor) {
            ((TextBox) survivor).log.add("absorbed " + super.get());
            super.forwardTo(survivor);
        }
    }

    interface Named extends Forwardable {
        String name();

        default Named self() {
            return this;
        }
    }

    abstract static class Greeter {
        abstract String name();

        String greet() {
            return "Hello " + name();
        }
    }

    static final class Person extends Greeter implements Named {
        private final String name;
        private int released;

        Person(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(this);
        }

        @Override
        @SuppressWarnings({"deprecation", "removal"})
        protected void finalize() {
            released++;
        }
    }

    static final class Hostile implements Forwardable {
        int value;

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

    @Test
    void aRecordFollowsWithItsGeneratedMethods() {
        Sku old = new Sku("a", 1);
        Sku survivor = new Sku("b", 2);

        old.forwardTo(survivor);

        assertThat(old.code() + old.stock()).isEqualTo("b2");
        assertThat(old).hasToString("Sku[code=b, stock=2]").hasSameHashCodeAs(survivor);
        assertThat(List.of(old.equals(survivor), survivor.equals(old), new Sku("b", 2).equals(old)))
                .containsOnly(true);
        assertThat(new Sku("a", 1).equals(old)).isFalse();
    }

    @Test
    void anEqualsThatComparesReferencesStaysAnEquivalence() {
        Person old = new Person("a");
        Person survivor = new Person("b");

        old.forwardTo(survivor);

        assertThat(List.of(old.equals(old), old.equals(survivor), survivor.equals(old)))
                .containsOnly(true);
        assertThat(old.equals(null) || old.equals("b")).isFalse();
    }

    @Test
    void declaredIdentityMethodsOfAnInvalidatedObjectThrow() {
        Sku gone = new Sku("a", 1);
        gone.invalidate();

        assertThatThrownBy(gone::toString).isInstanceOf(ViolationException.class);
        assertThatThrownBy(gone::hashCode).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> gone.equals(null)).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> new Sku("a", 1).equals(gone)).isInstanceOf(ViolationException.class);
    }

    @Test
    void subclassesGenericsAndSuperCallsFollowOnce() {
        TextBox old = new TextBox("a");
        TextBox survivor = new TextBox("b");
        Supplier<String> bridged = old;

        old.forwardTo(survivor);
        old.put("b!");
        old.label += "new";
        old.history.add("a");

        assertThat(bridged.get()).isEqualTo("b!");
        assertThat(survivor.log).containsExactly("absorbed a", "get");
        assertThat(survivor.label + survivor.history).isEqualTo("new[a]");
    }

    @Test
    void aFieldOfAVariableTypeFollows() {
        class Cell<T> implements Forwardable {
            T value;
        }
        Cell<String> old = new Cell<>();
        Cell<String> survivor = new Cell<>();

        old.forwardTo(survivor);
        old.value = "x";

        assertThat(old.value + survivor.value).isEqualTo("xx");
    }

    @Test
    void defaultMethodsAndStatelessSuperclassesFollow() {
        Person old = new Person("a");
        Person survivor = new Person("b");

        old.forwardTo(survivor);

        assertThat(old.self()).isSameAs(survivor);
        assertThat(old.greet()).isEqualTo("Hello b");
    }

    @Test
    void localAndAnonymousClassesFollowWithWhatTheyCaptured() {
        Function<String, Named> anonymous = text -> new Named() {
            @Override
            public String name() {
                return text;
            }
        };
        class Local implements Forwardable {
            int value;
        }
        Named old = anonymous.apply("a");
        Local first = new Local();
        Local second = new Local();

        old.forwardTo(anonymous.apply("b"));
        first.forwardTo(second);
        first.value = 3;

        assertThat(old.name() + second.value).isEqualTo("b3");
    }

    @Test
    void aLambdaWorksButCannotBeForwarded() {
        Named lambda = () -> "a";

        assertThat(lambda.self().name()).isEqualTo("a");
        assertThat(Forwarding.isValid(lambda)).isTrue();
        assertThatThrownBy(lambda::invalidate)
                .isInstanceOf(MisuseException.class)
                .hasMessageEndingWith("[no-state]");
    }

    @Test
    void theOldObjectsFinalizerLeavesTheSurvivorAlone() {
        Person old = new Person("a");
        Person survivor = new Person("b");
        old.forwardTo(survivor);

        old.finalize();
        assertThat(survivor.released).isZero();
        survivor.finalize();
        assertThat(survivor.released).isOne();
    }

    @Test
    void neverCallsTheObjectsOwnIdentityMethods() {
        Hostile old = new Hostile();
        Hostile survivor = new Hostile();

        old.forwardTo(survivor);
        old.value = 2;

        assertThat(survivor.value).isEqualTo(2);
        assertThatThrownBy(() -> survivor.forwardTo(old)).isInstanceOf(ViolationException.class);
    }
}

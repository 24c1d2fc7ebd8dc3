package io.holdfast.test.call;

import static io.holdfast.test.call.Probes.drain;
import static io.holdfast.test.call.Probes.note;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.Holdfast;
import io.holdfast.call.Intercept;
import io.holdfast.test.call.Probes.A;
import io.holdfast.test.call.Probes.B;
import io.holdfast.test.support.Bypass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Which methods are intercepted, on every kind of type. */
@ExtendWith(Probes.class)
class InterceptCoverageTest {
    static class Marked implements Cloneable, Serializable {
        private static final long serialVersionUID = 1L;

        @Intercept(A.class)
        public int open() {
            return hidden() + plain();
        }

        @Intercept(A.class)
        private int hidden() {
            return 1;
        }

        @Intercept(A.class)
        static String shared(String text) {
            return text + "!";
        }

        @Intercept(A.class)
        synchronized boolean holdsMonitor() {
            return Thread.holdsLock(this);
        }

        @Intercept(A.class)
        int countDown(int n) {
            return n == 0 ? 0 : countDown(n - 1);
        }

        int plain() {
            return 2;
        }

        @Override
        public Marked clone() throws CloneNotSupportedException {
            return (Marked) super.clone();
        }
    }

    @Test
    void annotatedMethodsAreInterceptedWhoeverCallsThem() throws Exception {
        assertThat(new Marked().open()).isEqualTo(3);
        assertThat(drain()).containsExactly("A:open", "A:hidden");

        assertThat(Marked.class.getMethod("open").invoke(new Marked())).isEqualTo(3);
        assertThat(drain()).containsExactly("A:open", "A:hidden");
    }

    @Test
    void aStaticMethodIsIntercepted() {
        assertThat(Marked.shared("hi")).isEqualTo("hi!");
        assertThat(drain()).containsExactly("A:shared");
    }

    @Test
    void aSynchronizedMethodKeepsItsMonitor() {
        assertThat(new Marked().holdsMonitor()).isTrue();
    }

    @Test
    void eachRecursiveCallIsACall() {
        new Marked().countDown(2);

        assertThat(drain()).containsExactly("A:countDown", "A:countDown", "A:countDown");
    }

    @Tag("mockito")
    @Test
    void objectsMadeWithoutAConstructorAreIntercepted() throws Exception {
        Marked original = new Marked();
        for (Marked copy : List.of(
                original.clone(),
                Bypass.reserialize(original),
                Bypass.withoutConstructor(Marked.class),
                spy(original))) {
            assertThat(copy.open()).isEqualTo(3);
            assertThat(drain()).containsExactly("A:open", "A:hidden");
        }
    }

    @Intercept(A.class)
    static class Whole {
        Whole() {}

        Whole(boolean early) {
            inPackage();
        }

        static void shared() {}

        public void open() {
            hidden();
        }

        protected void guarded() {}

        void inPackage() {}

        private void hidden() {}

        String withLambda() {
            Supplier<String> lambda = () -> "from " + getClass().getSimpleName();
            return lambda.get();
        }

        int withSwitch(Thread.State state) {
            switch (state) {
                case NEW:
                    return 1;
                default:
                    return new Inner().value();
            }
        }

        class Inner {
            int value() {
                hidden();
                return 2;
            }
        }
    }

    @Test
    void onAClassItCoversEveryNonPrivateMethod() {
        Whole whole = new Whole();
        whole.open();
        whole.guarded();
        whole.inPackage();
        Whole.shared();

        assertThat(drain()).containsExactly("A:open", "A:guarded", "A:inPackage", "A:shared");
    }

    @Test
    void aCallFromAConstructorIsIntercepted() {
        new Whole(true);

        assertThat(drain()).containsExactly("A:inPackage");
    }

    @Test
    void lambdaBodiesSyntheticMethodsAndNestedClassesAreNot() {
        assertThat(new Whole().withLambda()).isEqualTo("from Whole");
        assertThat(new Whole().withSwitch(Thread.State.BLOCKED)).isEqualTo(2);

        assertThat(drain()).containsExactly("A:withLambda", "A:withSwitch");
    }

    @Intercept(A.class)
    static class Names extends ArrayList<String> implements Function<String, Integer> {
        private static final long serialVersionUID = 1L;

        @Override
        public Integer apply(String name) {
            return indexOf(name);
        }
    }

    @Test
    void aCallThroughABridgeFromUnwovenCodeIsInterceptedOnce() {
        assertThat(List.of("x").stream().map(new Names()).toList()).containsExactly(-1);

        assertThat(drain()).containsExactly("A:apply");
    }

    @Intercept(A.class)
    record Point(int x, int y) {
        int sum() {
            return x + y;
        }
    }

    record Label(@Intercept(B.class) String text) {}

    record Price(long cents) {
        @Intercept(B.class)
        Price doubled() {
            return new Price(2 * cents);
        }
    }

    @Test
    void recordsAreCoveredWithTheirGeneratedMethods() {
        assertThat(new Point(1, 2).sum()).isEqualTo(3);
        assertThat(new Point(1, 2).x()).isEqualTo(1);
        assertThat(new Point(1, 2).toString()).isEqualTo("Point[x=1, y=2]");
        assertThat(new Price(2).doubled().cents()).isEqualTo(4);
        assertThat(new Label("a").text()).isEqualTo("a");

        assertThat(drain()).containsExactly("A:sum", "A:x", "A:toString", "B:doubled", "B:text");
    }

    @Intercept(A.class)
    enum Level {
        LOW,
        HIGH {
            @Override
            int weight() {
                return super.weight() + 1;
            }
        };

        int weight() {
            return 1;
        }
    }

    @Test
    void enumsAreCoveredButForTheirBuiltInMethods() {
        assertThat(Level.values()).hasSize(2);
        assertThat(Level.valueOf("LOW").weight()).isEqualTo(1);
        assertThat(Level.HIGH.weight()).isEqualTo(2);

        assertThat(drain()).containsExactly("A:weight", "A:weight");
    }

    interface Greeter {
        String name();

        @Intercept(A.class)
        default String greet() {
            return "hello " + loud();
        }

        @Intercept(B.class)
        private String loud() {
            return name() + "!";
        }

        @Intercept(B.class)
        static Greeter of(String name) {
            return () -> name;
        }
    }

    @Test
    void interfaceMethodsWithABodyAreInterceptedEvenOnALambda() {
        assertThat(Greeter.of("ada").greet()).isEqualTo("hello ada!");

        assertThat(drain()).containsExactly("B:of", "A:greet", "B:loud");
    }

    @Test
    void localAndAnonymousClassesAreCovered() {
        String captured = "c";
        @Intercept(A.class)
        class Local {
            String get() {
                return captured;
            }
        }
        Supplier<String> anonymous = new Supplier<>() {
            @Override
            @Intercept(B.class)
            public String get() {
                return captured;
            }
        };

        assertThat(new Local().get() + anonymous.get()).isEqualTo("cc");
        assertThat(drain()).containsExactly("A:get", "B:get");
    }

    @Intercept(A.class)
    static class Box<T extends Comparable<T>> {
        T larger(T first, T second) {
            return first.compareTo(second) > 0 ? first : second;
        }
    }

    @Test
    void aGenericClassIsCovered() {
        Holdfast.requireWoven(Box.class);

        assertThat(new Box<String>().larger("a", "b")).isEqualTo("b");
        assertThat(drain()).containsExactly("A:larger");
    }

    static class Hostile {
        @Intercept(A.class)
        void run(Hostile other) {
            note("base");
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

    @Test
    void theTargetIsKnownByIdentityAlone() {
        Hostile hostile = new Hostile() {
            @Override
            void run(Hostile other) {
                super.run(other);
            }
        };

        hostile.run(hostile);

        assertThat(drain()).containsExactly("A:run", "base");
        assertThatThrownBy(hostile::toString).isInstanceOf(AssertionError.class);
    }
}

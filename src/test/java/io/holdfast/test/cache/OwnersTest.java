package io.holdfast.test.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.Holdfast;
import io.holdfast.MisuseException;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.test.support.Bypass;
import java.io.Serializable;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every kind of class, and every way to come by an object. */
class OwnersTest {
    static class Report implements Cloneable, Serializable {
        private static final long serialVersionUID = 1L;

        @Lazy
        Object token() {
            return new Object();
        }

        @Override
        public Report clone() throws CloneNotSupportedException {
            return (Report) super.clone();
        }
    }

    @Test
    void aCloneStartsEmpty() throws Exception {
        Report original = new Report();
        Object token = original.token();

        assertKeepsItsOwn(original.clone()::token, token);
        assertThat(original.token()).isSameAs(token);
    }

    @Tag("mockito")
    @Test
    void aSpyStartsEmptyAndCanBeInvalidated() {
        Report original = new Report();
        Object token = original.token();
        Report spy = spy(original);

        assertKeepsItsOwn(spy::token, token);
        assertCanBeInvalidated(spy, spy::token);
        assertThat(original.token()).isSameAs(token);
    }

    @Test
    void aFilledCacheIsNotSerializedAndTheCopyWorks() {
        Report original = new Report();
        Object token = original.token();

        assertThat(Bypass.serialize(original)).isEqualTo(Bypass.serialize(new Report()));
        assertKeepsItsOwn(Bypass.reserialize(original)::token, token);
    }

    @Test
    void anObjectWhoseConstructorNeverRanWorks() {
        Report report = Bypass.withoutConstructor(Report.class);

        Caches.invalidate(report);

        assertCanBeInvalidated(report, report::token);
    }

    static class Eager extends Report {
        private static final long serialVersionUID = 1L;

        final transient Object early = token();
    }

    @Test
    void aValueComputedDuringConstructionIsKept() {
        Eager eager = new Eager();

        assertThat(eager.token()).isSameAs(eager.early);
    }

    @Test
    void localAndAnonymousClassesWork() {
        class Local<T> {
            @Lazy
            private Object token() {
                return new Object();
            }
        }
        Supplier<Object> anonymous = new Supplier<>() {
            @Lazy
            @Override
            public Object get() {
                return new Object();
            }
        };
        Local<String> local = new Local<>();

        assertCanBeInvalidated(local, local::token);
        assertCanBeInvalidated(anonymous, anonymous);
    }

    static final class Box<T> {
        private Box() {}

        static <T> Box<T> create() {
            return new Box<>();
        }

        @Lazy
        private Object token() {
            return new Object();
        }
    }

    static class Pool<T> {
        @Lazy
        private static Object token() {
            return new Object();
        }
    }

    record Pair<T>(T left, T right) {
        @Lazy
        private Object token() {
            return new Object();
        }
    }

    interface Discreet<T> {
        default Object reveal() {
            return token();
        }

        @Lazy
        private Object token() {
            return new Object();
        }
    }

    static class Confidant implements Discreet<String> {}

    @Test
    void privateMethodsOfGenericTypesWork() {
        Box<String> box = Box.create();
        Pair<String> pair = new Pair<>("a", "b");
        Confidant confidant = new Confidant();

        assertCanBeInvalidated(box, box::token);
        assertCanBeInvalidated(Pool.class, Pool::token);
        assertCanBeInvalidated(pair, pair::token);
        assertCanBeInvalidated(confidant, confidant::reveal);
    }

    enum Tier {
        BASIC,
        GOLD {
            @Lazy
            @Override
            Object token() {
                return new Object[] {super.token()};
            }
        };

        @Lazy
        Object token() {
            return new Object();
        }
    }

    @Test
    void eachEnumConstantKeepsItsOwn() {
        Object basic = Tier.BASIC.token();

        assertKeepsItsOwn(Tier.GOLD::token, basic);
        assertCanBeInvalidated(Tier.GOLD, Tier.GOLD::token);
        assertThat(Tier.BASIC.token()).isSameAs(basic);
    }

    interface Named {
        String name();

        @Lazy
        default Object token() {
            return secret();
        }

        @Lazy
        private Object secret() {
            return new Object();
        }

        @Lazy
        static Object shared() {
            return new Object();
        }
    }

    interface Titled<T> extends Named {}

    record Book(String name) implements Titled<String> {}

    enum Shelf implements Named {
        TOP
    }

    @Test
    void interfaceMethodsWork() {
        Book book = new Book("Emma");
        Named anonymous = new Named() {
            @Override
            public String name() {
                return "anonymous";
            }
        };

        assertKeepsItsOwn(book::token, new Book("Emma").token());
        assertCanBeInvalidated(book, book::token);
        assertCanBeInvalidated(anonymous, anonymous::token);
        assertCanBeInvalidated(Shelf.TOP, Shelf.TOP::token);
        assertCanBeInvalidated(Named.class, Named::shared);
    }

    @Test
    void aLambdaHasNoRoomForAValueAndSaysSo() {
        Named lambda = () -> "lambda";

        assertThatThrownBy(lambda::token).isInstanceOf(MisuseException.class).hasMessageEndingWith("[no-state]");
    }

    static class Parent {
        static final Throwable EARLY = earlyCall();

        private static Throwable earlyCall() {
            try {
                Child.value();
                return null;
            } catch (RuntimeException e) {
                return e;
            }
        }
    }

    static class Child extends Parent {
        @Lazy
        static Object value() {
            return new Object();
        }
    }

    @Test
    void aCallFromASupertypesStaticInitializerIsRefusedByName() {
        assertCanBeInvalidated(Child.class, Child::value);

        assertThat(Parent.EARLY).isInstanceOf(MisuseException.class).hasMessageEndingWith("[used-before-class-init]");
    }

    private static void assertKeepsItsOwn(Supplier<Object> method, Object ofAnother) {
        assertThat(method.get()).isSameAs(method.get()).isNotSameAs(ofAnother);
    }

    private static void assertCanBeInvalidated(Object owner, Supplier<Object> method) {
        Holdfast.requireWoven(owner instanceof Class<?> type ? type : owner.getClass());
        Object before = method.get();
        assertThat(method.get()).isSameAs(before);

        Caches.invalidate(owner);

        assertKeepsItsOwn(method, before);
    }
}

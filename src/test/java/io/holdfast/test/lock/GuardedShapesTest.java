package io.holdfast.test.lock;

import static io.holdfast.test.lock.Held.assertExclusive;
import static io.holdfast.test.lock.Held.assertFree;
import static io.holdfast.test.lock.Held.assertShared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class GuardedShapesTest {
    @Guarded
    static class Box<T> implements Supplier<T> {
        private T value;

        @Reads
        @Override
        public T get() {
            return value;
        }

        T put(T next) {
            value = next;
            return next;
        }

        class View {
            int size() {
                return 1;
            }
        }
    }

    static class Middle<T> extends Box<T> {}

    static class TextBox extends Middle<String> {
        private int hits;

        @Override
        public String get() {
            hits++;
            return super.get();
        }

        @Reads
        @Override
        String put(String next) {
            return super.put(next);
        }

        int own() {
            return hits;
        }

        @Reads
        int sneak() {
            return hits++;
        }
    }

    @Guarded
    record Basket(@Reads String owner, List<String> items) {
        boolean add(String item) {
            return items.add(item);
        }
    }

    @Guarded
    enum Till {
        FRONT,
        BACK {
            @Override
            int ring() {
                return -1;
            }
        };

        private int sales;

        Till() {
            sales = 1;
        }

        int ring() {
            return ++sales;
        }

        @Reads
        int sneak() {
            return ++sales;
        }
    }

    interface Doubler {
        int step();

        default int twice() {
            return step() + step();
        }
    }

    static class Plain {
        private int steps;

        Plain() {
            prepare();
        }

        void prepare() {}

        public int step() {
            return ++steps;
        }
    }

    @Guarded
    static class Wrapped extends Plain implements Doubler {
        private boolean prepared;

        @Override
        void prepare() {
            prepared = true;
        }

        @Override
        public int step() {
            return super.step();
        }

        @Override
        public int twice() {
            return Doubler.super.twice();
        }
    }

    @Test
    void genericClassesAreGuardedThroughBridges() {
        Box<String> box = new Box<>();

        assertExclusive(box, () -> box.put("a"));
        assertShared(box, ((Supplier<String>) box)::get);
    }

    @Test
    void subclassesAreGuardedAtAnyDepth() {
        TextBox box = new TextBox();

        assertExclusive(box, box::own);
        assertThatThrownBy(box::sneak).isInstanceOf(ViolationException.class);
    }

    @Test
    void anOverrideDoesNotInheritReads() {
        Supplier<String> box = new TextBox();

        assertExclusive(box, box::get);
    }

    @Test
    void aReadingOverrideMayNotCallAWritingSuperMethod() {
        Box<String> box = new TextBox();

        assertThatThrownBy(() -> box.put("a"))
                .hasMessageStartingWith("GuardedShapesTest.Box.put(Object) needs the lock");
    }

    @Test
    void localAndAnonymousClassesAreGuarded() {
        int captured = Integer.parseInt("2");
        @Guarded
        class Local {
            private int total = captured;

            int add() {
                return total += captured;
            }
        }
        Local local = new Local();
        var anonymous = new Box<String>() {
            int extra() {
                return captured;
            }
        };

        assertExclusive(local, local::add);
        assertExclusive(anonymous, anonymous::extra);
    }

    @Test
    void anInnerClassIsNotPartOfTheGuardedObject() {
        Box<String> box = new Box<>();

        assertFree(box, box.new View()::size);
    }

    @Test
    void recordsAreGuardedWithTheirGeneratedMethods() {
        Basket basket = new Basket("Ada", new ArrayList<>());

        assertExclusive(basket, () -> basket.add("tea"));
        assertExclusive(basket, basket::toString);
        assertExclusive(basket, basket::items);
        assertShared(basket, basket::owner);
    }

    @Test
    void eachEnumConstantHasItsOwnLock() {
        assertExclusive(Till.FRONT, Till.FRONT::ring);
        assertExclusive(Till.BACK, Till.BACK::ring);
        assertFree(Till.FRONT, Till.BACK::ring);
        assertThatThrownBy(Till.FRONT::sneak).isInstanceOf(ViolationException.class);
    }

    @Test
    void overridesBringInheritedMethodsUnderTheLock() {
        Wrapped wrapped = new Wrapped();

        assertExclusive(wrapped, wrapped::step);
        assertExclusive(wrapped, wrapped::twice);
        assertThat(Locks.read(wrapped, () -> wrapped.prepared)).isTrue();
    }
}

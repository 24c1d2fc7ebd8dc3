package io.holdfast.test.call;

import static io.holdfast.test.call.Probes.drain;
import static io.holdfast.test.call.Probes.note;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.call.Intercept;
import io.holdfast.test.call.Probes.A;
import io.holdfast.test.call.Probes.B;
import io.holdfast.test.call.Probes.C;
import io.holdfast.test.call.Probes.D;
import io.holdfast.test.call.Probes.Scripted;
import io.holdfast.test.support.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Probes.class)
class InterceptInheritanceTest {
    static class Base {
        @Intercept(A.class)
        void run() {
            note("base");
        }

        void run(int overload) {}

        @Intercept(A.class)
        private void hidden() {}

        @Intercept(A.class)
        static void shared() {}
    }

    static class Middle extends Base {
        @Override
        void run() {
            note("middle");
            super.run();
        }

        @Override
        void run(int overload) {}

        void hidden() {}

        static void shared() {}

        void shortcut() {
            super.run();
        }
    }

    static class Leaf extends Middle {
        @Override
        @Intercept({B.class, A.class})
        void run() {
            super.run();
            super.run();
        }
    }

    @Test
    void anOverrideKeepsTheInterceptorsWithoutCallingSuper() {
        new Base() {
            @Override
            void run() {
                note("own");
            }
        }.run();

        assertThat(drain()).containsExactly("A:run", "own");
    }

    @Test
    void anOverrideThatCallsSuperIsOneCall() {
        new Middle().run();

        assertThat(drain()).containsExactly("A:run", "middle", "base");
    }

    @Test
    void anOverrideAddsItsInterceptorsInsideAndRepeatsNone() {
        new Leaf().run();

        assertThat(drain()).containsExactly("A:run", "B:run", "middle", "base", "middle", "base");
    }

    @Test
    void overloadsAndHidingMethodsInheritNothing() {
        new Middle().run(1);
        new Middle().hidden();
        Middle.shared();

        assertThat(drain()).isEmpty();
    }

    @Test
    void aSuperCallFromAnotherMethodIsACallOfItsOwn() {
        new Middle().shortcut();

        assertThat(drain()).containsExactly("A:run", "base");
    }

    @Test
    void aRunningOverrideExcusesNoOtherObjectOrThread() {
        Middle other = new Middle();
        new Middle() {
            @Override
            void run() {
                other.shortcut();
                Threads.elsewhere(() -> {
                    shortcut();
                    return null;
                });
            }
        }.run();

        assertThat(drain()).containsExactly("A:run", "A:run", "base", "A:run", "base");
    }

    @Test
    void anOverrideThatThrewExcusesNoLaterCall() {
        Middle failing = new Middle() {
            @Override
            void run() {
                throw new ArithmeticException();
            }
        };
        assertThatThrownBy(failing::run).isInstanceOf(ArithmeticException.class);
        drain();

        failing.shortcut();

        assertThat(drain()).containsExactly("A:run", "base");
    }

    static class Task {
        @Intercept({A.class, Scripted.class})
        String work() {
            return "task";
        }
    }

    @Test
    void aSuperCallIsStillPartOfTheCallWhenItProceedsOnAnotherThread() {
        Probes.script(InvocationTest::proceedElsewhere);
        Task task = new Task() {
            @Override
            String work() {
                return "sub" + super.work();
            }
        };

        assertThat(task.work()).isEqualTo("subtask");
        assertThat(drain()).containsExactly("A:work");
    }

    abstract static class Repository<T> {
        @Intercept(A.class)
        abstract T load(T key);

        @Intercept(B.class)
        Object save(T item) {
            return item;
        }
    }

    static class Names extends Repository<String> {
        @Override
        String load(String key) {
            return key;
        }

        @Override
        String save(String item) {
            return (String) super.save(item);
        }
    }

    @Test
    void genericCovariantAndAbstractMethodsPassThemOnOnce() {
        Repository<String> names = new Names();

        assertThat(names.load("a") + names.save("b")).isEqualTo("ab");
        assertThat(drain()).containsExactly("A:load", "B:save");
    }

    interface Gateway<T> {
        @Intercept(A.class)
        T send(T message);

        void close();
    }

    interface Channel extends Gateway<String> {}

    record Wire(String prefix) implements Channel {
        @Override
        public String send(String message) {
            return prefix + message;
        }

        @Override
        public void close() {}
    }

    enum Loopback implements Gateway<Integer> {
        INSTANCE;

        @Override
        public Integer send(Integer message) {
            return message;
        }

        @Override
        public void close() {}
    }

    @Test
    void anInterfaceMethodCoversItsImplementations() {
        Gateway<String> wire = new Wire(">");
        assertThat(wire.send("a")).isEqualTo(">a");
        wire.close();
        assertThat(Loopback.INSTANCE.send(1)).isEqualTo(1);

        assertThat(drain()).containsExactly("A:send", "A:send");
    }

    static class Unmarked {
        void inherited() {}
    }

    @Intercept(A.class)
    static class Service<T> extends Unmarked {
        @Intercept(C.class)
        void serve(T request) {}
    }

    static class Between<T> extends Service<T> {}

    static class Plain extends Between<String> {
        void added() {}

        static void shared() {}
    }

    @Intercept(B.class)
    static class Special extends Plain {
        @Override
        @Intercept(D.class)
        void serve(String request) {
            super.serve(request);
        }
    }

    @Test
    void aClassCoversWhatItsSubclassesDeclareButNotWhatItInherits() {
        new Plain().added();
        Plain.shared();
        new Plain().inherited();

        assertThat(drain()).containsExactly("A:added", "A:shared");
    }

    @Test
    void typesComeBeforeMethodsAndSupertypesBeforeSubtypes() {
        new Special().serve("x");

        assertThat(drain()).containsExactly("A:serve", "B:serve", "C:serve", "D:serve");
    }

    @Intercept(A.class)
    interface Billed<T> {
        void renew(T term);

        void cancel();

        static void prices() {}
    }

    @Intercept(B.class)
    interface Premium<T> extends Billed<T> {
        @Override
        default void cancel() {}

        void upgrade();
    }

    abstract static class Plan<T> implements Premium<T> {
        @Override
        public void upgrade() {}
    }

    static class FamilyPlan extends Plan<String> {
        @Override
        public void renew(String term) {}

        void share() {}
    }

    @Test
    void anInterfaceCoversTheMethodsItDeclaresAndTheirOverrides() {
        FamilyPlan plan = new FamilyPlan();
        plan.renew("year");
        plan.cancel();
        plan.upgrade();
        plan.share();
        Billed.prices();

        assertThat(drain()).containsExactly("A:renew", "A:cancel", "B:cancel", "B:upgrade", "A:prices");
    }

    interface Left {
        @Intercept(A.class)
        default String side() {
            return "left";
        }
    }

    interface Right {
        @Intercept(B.class)
        default String side() {
            return "right";
        }
    }

    static class Both implements Left, Right {
        @Override
        public String side() {
            return Left.super.side() + Right.super.side();
        }
    }

    @Test
    void aDiamondGathersBothSidesOnce() {
        assertThat(new Both().side()).isEqualTo("leftright");
        assertThat(drain()).containsExactly("A:side", "B:side");
    }
}

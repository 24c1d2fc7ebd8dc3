package io.holdfast.test.interplay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.ViolationException;
import io.holdfast.cache.Once;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Mutable;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An object that has reached its only end state has no state of its own. That must never pass for another end state, or
 * another object's.
 */
class EndStatesTest {
    static class Entity implements Cloneable {
        @WriteOnce
        @Mutable
        String id;

        Entity duplicate() throws CloneNotSupportedException {
            return (Entity) super.clone();
        }
    }

    static class Order extends Entity implements Freezable {}

    static class Service extends Entity {
        @Initializer
        void open() {}
    }

    static class Catalog implements Freezable {
        @WriteOnce
        static String home;

        int size;
    }

    static class Counter implements Freezable {
        @Monotonic
        @Mutable
        int count;
    }

    static class Engine {
        final CountDownLatch started = new CountDownLatch(1);
        final CountDownLatch mayEnd = new CountDownLatch(1);

        @Initializer
        void start(boolean succeeds) {
            started.countDown();
            Threads.await(mayEnd);
            run();
            if (!succeeds) {
                throw new IllegalArgumentException();
            }
        }

        @RequiresInit
        void run() {}

        @Once
        int serial() {
            return 7;
        }
    }

    static class Quiet {
        @Initializer(repeatable = true)
        void reset() {}
    }

    static class Quieter extends Quiet {
        @Override
        void reset() {}
    }

    @Test
    void aWriteIsNoFreezeAndNoInitialization() {
        Order order = new Order();
        Service service = new Service();

        order.id = "a";
        service.id = "a";

        assertThat(order.isFrozen()).isFalse();
        assertThat(Initialization.isDone(service)).isFalse();
    }

    @Test
    void aFreezeAndAnInitializationAreNoWrite() {
        Order order = new Order();
        Service service = new Service();

        order.freeze();
        service.open();

        assertThat(Fields.isWritten(order, "id")).isFalse();
        assertThat(Fields.isWritten(service, "id")).isFalse();
    }

    @Test
    void aThawedCopyIsNotFrozenBecauseItsClassHasAStaticFieldThatIsWrittenOnce() {
        Catalog catalog = new Catalog();
        catalog.freeze();

        Catalog copy = Copies.thawed(catalog);
        copy.size = 1;

        assertThat(copy.isFrozen()).isFalse();
    }

    @Test
    void aWriteStaysSpentWhenReflectionEmptiesTheField() {
        Entity entity = new Entity();
        entity.id = "a";

        Bypass.set(entity, "id", null);

        assertThatThrownBy(() -> entity.id = "b").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void anUnseenCloneDoesNotTakeTheEndStateOver() throws CloneNotSupportedException {
        Entity entity = new Entity();
        entity.id = null;

        Entity copy = entity.duplicate();
        copy.id = "b";

        assertThat(copy.id).isEqualTo("b");
        assertThatThrownBy(() -> entity.id = "a").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void aMonotonicWriteLeavesTheObjectFrozenWhetherItPassesOrNot() {
        Counter counter = new Counter();
        counter.freeze();

        counter.count = 2;
        assertThatThrownBy(() -> counter.count = 1).isExactlyInstanceOf(ViolationException.class);

        assertThat(counter.isFrozen()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anInitializationGoesOnWhenAnotherThreadGivesTheObjectAState(boolean succeeds) {
        Engine engine = new Engine();
        Future<Throwable> starting = Threads.start(() -> catchThrowable(() -> engine.start(succeeds)));
        Threads.await(engine.started);

        assertThat(engine.serial()).isEqualTo(7);
        assertThatThrownBy(engine::run).hasMessageContaining("while another thread was initializing");
        engine.mayEnd.countDown();

        assertThat(Threads.join(starting) == null).isEqualTo(succeeds);
        assertThat(Initialization.isDone(engine)).isEqualTo(succeeds);
    }

    @Test
    void anOverrideWithoutTheAnnotationInitializesAgainAndAgain() {
        Quiet quiet = new Quieter();

        quiet.reset();
        quiet.reset();

        assertThat(Initialization.isDone(quiet)).isTrue();
    }
}

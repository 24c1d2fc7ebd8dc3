package io.holdfast.test.forward;

import static io.holdfast.test.support.Contention.startBlocked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Change;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ForwardWithOthersTest {
    static class Ticket implements Forwardable {
        @WriteOnce(required = true)
        String seat;
    }

    static class Hooked implements Forwardable, GetHook, SetHook {
        public int size;
        final List<String> log = new ArrayList<>();
        private String name = "";

        @Override
        public Object aroundGet(PropertyRead read) {
            log.add("get " + read.property().name());
            return read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            log.add("set " + write.property().name());
            write.proceed();
        }

        String getName() {
            return name;
        }

        void setName(String next) {
            name = next;
        }
    }

    static class Bean implements Forwardable, ObservableBean, Tracked {
        int count;
    }

    @Guarded
    static class Account implements Forwardable {
        private int balance;

        int deposit() {
            return ++balance;
        }

        @Reads
        int balance() {
            return balance;
        }
    }

    private final Account old = new Account();
    private final Account survivor = new Account();

    @Test
    void writeOnceIsTheSurvivors() {
        Ticket a = new Ticket();
        Ticket b = new Ticket();
        a.seat = "1A";
        a.forwardTo(b);

        assertThat(Fields.isWritten(a, "seat")).isFalse();
        assertThatThrownBy(() -> a.seat.length()).isInstanceOf(ViolationException.class);
        a.seat = null;
        assertThatThrownBy(() -> b.seat = "2B").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void eachOfTheSurvivorsHooksFiresOnce() {
        Hooked a = new Hooked();
        Hooked b = new Hooked();
        List<String> oldLog = a.log;
        a.forwardTo(b);

        a.setName("x");
        a.size = 2;

        assertThat(a.getName() + a.size).isEqualTo("x2");
        assertThat(b.log).containsExactly("set name", "set size", "get name", "get size");
        assertThat(oldLog).isEmpty();
    }

    @Test
    void eventsAndTrackingAreTheSurvivors() {
        Bean a = new Bean();
        Bean b = new Bean();
        List<Object> sources = new ArrayList<>();
        a.addPropertyChangeListener(event -> sources.add("left behind"));
        a.forwardTo(b);
        a.addPropertyChangeListener(event -> sources.add(event.getSource()));

        a.count++;

        assertThat(sources).containsExactly(b);
        assertThat(a.changes()).map(Change::newValue).containsExactly(1);
        a.rejectChanges();
        assertThat(b.count).isZero();
    }

    @Test
    void otherFeaturesRefuseAnInvalidatedObject() {
        Bean gone = new Bean();
        gone.invalidate();
        old.invalidate();

        assertThatThrownBy(gone::changes).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> Locks.read(old, () -> 1)).isInstanceOf(ViolationException.class);
    }

    @Test
    void theLockIsTheSurvivors() {
        old.forwardTo(survivor);

        Threads.join(writing(survivor, () -> startBlocked(old::balance)));
        Threads.join(writing(old, () -> startBlocked(survivor::deposit)));

        assertThat(old.balance()).isOne();
    }

    @Test
    void forwardingWaitsForTheLockAndIsRefusedToAReader() {
        Supplier<Object> merge = () -> {
            old.forwardTo(survivor);
            return survivor;
        };

        assertThatThrownBy(() -> Locks.read(old, merge)).isInstanceOf(ViolationException.class);
        Threads.join(Locks.<Future<?>>read(old, () -> startBlocked(merge::get)));

        old.deposit();
        assertThat(survivor.balance()).isOne();
    }

    @Test
    void aCallThatWaitedDuringTheMergeRunsUnderTheSurvivorsLock() {
        survivor.deposit();

        Future<Integer> deposit = writing(old, () -> {
            Future<Integer> waiting = startBlocked(old::deposit);
            old.forwardTo(survivor);
            return waiting;
        });

        assertThat(Threads.join(deposit)).isEqualTo(2);
    }

    @Test
    void aCallThatWaitedDuringInvalidationIsRefusedAndKeepsNoLock() {
        List<Future<Integer>> calls = writing(old, () -> {
            List<Future<Integer>> waiting = List.of(startBlocked(old::deposit), startBlocked(old::balance));
            old.invalidate();
            return waiting;
        });

        for (Future<Integer> call : calls) {
            assertThatThrownBy(() -> Threads.join(call)).hasMessageContaining("after invalidate()");
        }
    }

    private static <T> T writing(Object object, Supplier<T> step) {
        List<T> result = new ArrayList<>();
        Locks.write(object, () -> result.add(step.get()));
        return result.get(0);
    }
}

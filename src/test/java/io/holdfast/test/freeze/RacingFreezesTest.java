package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.test.support.Contention;
import io.holdfast.test.support.Threads;
import io.holdfast.test.support.Tiers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A freeze that meets another thread's freeze or forward half way. */
@Tag(Tiers.SLOW)
class RacingFreezesTest {
    static class Line implements Freezable {
        List<String> tags = new ArrayList<>();
    }

    static class Order implements Freezable {
        volatile List<Line> lines = new ArrayList<>();
    }

    @Guarded
    static class Account implements Freezable, Forwardable {
        private int balance;

        void deposit() {
            balance++;
        }
    }

    /** Holds up the first thread that copies it. */
    static class SlowList extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        final transient CountDownLatch reached = new CountDownLatch(1);
        final transient CountDownLatch resume = new CountDownLatch(1);
        private final AtomicBoolean first = new AtomicBoolean(true);

        @Override
        public Object[] toArray() {
            if (first.getAndSet(false)) {
                reached.countDown();
                Threads.await(resume);
            }
            return super.toArray();
        }
    }

    @Test
    void aFreezeThatFindsAnotherThreadsFrozenListStillFreezesWhatIsInIt() {
        assertWhollyFrozenAfter(order -> !(order.lines instanceof ArrayList), Order::freeze);
    }

    @Test
    void isFrozenIsTrueOnlyWhenTheWholeGraphIs() {
        assertWhollyFrozenAfter(Order::isFrozen, order -> {});
    }

    @Test
    void aSlowerFreezeDoesNotReplaceWhatAFinishedOneShows() {
        SlowList earlier = new SlowList();
        Line line = new Line();
        line.tags = earlier;
        Future<?> slower = Threads.start(() -> freeze(line));
        Threads.await(earlier.reached);

        line.freeze();
        earlier.add("late");
        earlier.resume.countDown();
        Threads.join(slower);

        assertThat(line.tags).isEmpty();
    }

    @Test
    void aFreezeThatWaitedForTheLockFollowsAForwardMadeMeanwhile() {
        Account old = new Account();
        Account survivor = new Account();
        List<Future<?>> waiting = new ArrayList<>();

        Locks.write(old, () -> {
            waiting.add(Contention.startBlocked(() -> freeze(old)));
            old.forwardTo(survivor);
        });
        Threads.join(waiting.get(0));

        assertThatThrownBy(old::deposit).isInstanceOf(FrozenException.class);
    }

    /** Nothing can hold a freeze up once it commits, so the graph is large enough to be caught at it. */
    private static void assertWhollyFrozenAfter(Predicate<Order> sign, Consumer<Order> step) {
        Order order = new Order();
        for (int i = 0; i < 50_000; i++) {
            order.lines.add(new Line());
        }
        Line last = order.lines.get(order.lines.size() - 1);

        Future<?> other = Threads.start(() -> freeze(order));
        while (!sign.test(order) && !other.isDone()) {
            Thread.onSpinWait();
        }
        step.accept(order);
        List<String> tags = last.tags;
        Threads.join(other);

        assertThatThrownBy(() -> tags.add("late")).isInstanceOf(UnsupportedOperationException.class);
    }

    private static Freezable freeze(Freezable object) {
        object.freeze();
        return object;
    }
}

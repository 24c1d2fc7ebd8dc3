package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.beans.PropertyChangeEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** The options that an entity's id needs: {@code allowSame} and {@code ignoreNull}. */
class WriteOnceOptionsTest {
    static class Order implements ObservableBean, Tracked {
        @WriteOnce(allowSame = true, ignoreNull = true)
        private Long id;

        Order() {}

        Order(Order other) {
            id = other.id;
        }
    }

    static class Single {
        @WriteOnce(allowSame = true)
        static String region;

        @WriteOnce(allowSame = true)
        String same;

        @WriteOnce(ignoreNull = true)
        String notNull = null;

        @WriteOnce(allowSame = true)
        long number;

        @WriteOnce(allowSame = true)
        private char letter;

        @WriteOnce(allowSame = true)
        int[] array;
    }

    static class Entity<K> {
        @WriteOnce(allowSame = true, ignoreNull = true)
        K key;
    }

    static class Customer extends Entity<String> {}

    static class Row {
        @Store
        final Map<String, Object> cells = new HashMap<>(Map.of("id", "saved"));

        @Stored
        @WriteOnce(allowSame = true, ignoreNull = true)
        String id = null;
    }

    @Test
    void aCopyOfAnUnsavedEntityCanStillGetItsId() {
        Order copy = new Order(new Order());
        assertThat(Fields.isWritten(copy, "id")).isFalse();

        copy.id = 7000L;
        copy.id = 7000L;

        assertThatThrownBy(() -> copy.id = null).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> copy.id = 8L).isInstanceOf(AlreadyWrittenException.class);
        assertThat(copy.id).isEqualTo(7000L);
    }

    @Test
    void anEqualValueChangesNothing() {
        Long first = 7000L;
        Order order = new Order();
        order.id = first;
        order.acceptChanges();
        List<PropertyChangeEvent> events = new ArrayList<>();
        order.addPropertyChangeListener(events::add);

        order.id = 7000L;

        assertThat(order.id).isSameAs(first);
        assertThat(events).isEmpty();
        assertThat(order.changes()).isEmpty();
    }

    @Test
    void eachOptionRelaxesOnlyItsOwnRule() {
        Single single = new Single();
        single.same = null;
        single.same = null;
        single.notNull = "a";

        assertThatThrownBy(() -> single.same = "a").isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> single.notNull = "a").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void primitivesArraysAndStaticFieldsAreComparedByValue() {
        Single single = new Single();
        for (int i = 0; i < 2; i++) {
            single.number = 0;
            single.letter = 'a';
            single.array = new int[] {1};
            Single.region = new String("eu");
        }

        assertThat(List.<Runnable>of(
                        () -> single.number = 1,
                        () -> single.letter = 'b',
                        () -> single.array = new int[] {2},
                        () -> Single.region = "us"))
                .allSatisfy(write -> assertThatThrownBy(write::run).isInstanceOf(AlreadyWrittenException.class));
    }

    @Test
    void theOptionsHoldForAFieldWhoseTypeASubclassBinds() {
        Customer customer = new Customer();
        customer.key = null;
        customer.key = "a";
        customer.key = "a";

        assertThatThrownBy(() -> customer.key = "b").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void aStoredValueIsTheOneToCompareWith() {
        Row row = new Row();

        row.id = "saved";

        assertThatThrownBy(() -> row.id = "other").isInstanceOf(AlreadyWrittenException.class);
        row.cells.clear();
        row.id = "other";
        assertThat(row.cells).containsEntry("id", "other");
    }

    @Test
    void aThreadThatLosesTheRaceWithAnEqualValueSucceeds() throws InterruptedException {
        Semaphore storing = new Semaphore(0);
        Semaphore mayFinish = new Semaphore(0);
        class Slow {
            @Store
            final Map<String, Object> cells = new ConcurrentHashMap<>() {
                @Override
                public Object put(String key, Object value) {
                    storing.release();
                    mayFinish.acquireUninterruptibly();
                    return super.put(key, value);
                }
            };

            @Stored
            @WriteOnce(allowSame = true)
            String id;
        }
        Slow slow = new Slow();
        FutureTask<String> winner = new FutureTask<>(() -> slow.id = "a");
        FutureTask<String> loser = new FutureTask<>(() -> slow.id = "a");
        new Thread(winner).start();
        storing.acquire();
        Thread waiting = new Thread(loser);
        waiting.start();
        while (waiting.isAlive() && waiting.getState() != Thread.State.TIMED_WAITING) {
            Thread.yield();
        }

        mayFinish.release();

        assertThat(List.of(winner, loser)).allSatisfy(write -> assertThat(write).succeedsWithin(Duration.ofMinutes(1)));
        assertThat(storing.availablePermits()).isZero();
    }
}

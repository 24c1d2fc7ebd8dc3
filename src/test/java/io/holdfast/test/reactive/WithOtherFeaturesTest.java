package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Changes;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Threads;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WithOtherFeaturesTest {
    private final List<String> heard = new ArrayList<>();

    @Reactive
    static class Line implements Tracked, ObservableBean, Freezable, Forwardable {
        final List<Integer> extras = new ArrayList<>();
        final int price;
        int quantity = 1;

        Line(int price) {
            this.price = price;
        }

        @Derived
        @Computed
        int getTotal() {
            return price * quantity + extras.size();
        }
    }

    @Reactive
    static class Order implements ObservableBean {
        final List<Line> lines = new ArrayList<>();
        int discount;

        Order(Line... given) {
            lines.addAll(List.of(given));
        }

        @Derived
        @Computed
        int getTotal() {
            return lines.stream().mapToInt(Line::getTotal).sum() - discount;
        }

        @Computed
        int firstPrice() {
            return lines.get(0).price;
        }
    }

    private <T extends ObservableBean> T listenTo(String name, T bean) {
        bean.addPropertyChangeListener(event -> heard.add(
                name + "." + event.getPropertyName() + " " + event.getOldValue() + ">" + event.getNewValue()));
        return bean;
    }

    @Test
    void rejectingAndApplyingCount() {
        Line draft = new Line(10);
        Line saved = new Line(10);
        saved.getTotal();
        draft.quantity = 5;
        draft.getTotal();

        draft.applyChangesTo(saved);
        draft.rejectChanges();

        assertThat(List.of(saved.getTotal(), draft.getTotal())).containsExactly(50, 10);
    }

    @Test
    void aDerivedGetterFiresOnceForAnInputOnAnotherObjectAfterThatObjectsEvents() {
        Line line = listenTo("line", new Line(10));
        listenTo("order", new Order(line, line));

        line.quantity = 2;

        assertThat(heard).containsExactly("line.quantity 1>2", "line.total 10>20", "order.total 20>40");
    }

    @Test
    void itFiresOnceForItsOwnFieldAndForAnEditOfACollection() {
        Line line = new Line(10);
        Order order = listenTo("order", new Order(line));

        order.discount = 1;
        line.extras.add(0);
        order.lines.clear();
        line.quantity = 9;

        assertThat(heard)
                .containsExactly("order.discount 0>1", "order.total 10>9", "order.total 9>10", "order.total 10>-1");
    }

    @Test
    void itDoesNotFireIfTheResultIsEqualOrNobodyListensAnyMore() {
        Line free = new Line(0);
        Order order = new Order(free);
        PropertyChangeListener listener = event -> heard.add("fired");
        order.addPropertyChangeListener("total", listener);

        free.quantity = 3;
        order.removePropertyChangeListener("total", listener);
        free.extras.add(1);
        order.addPropertyChangeListener("total", listener);

        assertThat(heard).isEmpty();
    }

    @Test
    void aBatchOnEitherObjectAndARejectionFireItOnce() {
        Line line = new Line(10);
        Order order = listenTo("order", new Order(line));
        Runnable twice = () -> {
            line.quantity++;
            line.quantity++;
        };

        Changes.batch(line, twice);
        Changes.batch(order, twice);
        line.rejectChanges();

        assertThat(heard).containsExactly("order.total 10>30", "order.total 30>50", "order.total 50>10");
    }

    @Test
    void aListenerThatThrowsLeavesTheWriteMadeAndTrackedAndTheOtherBeansTold() {
        Line line = new Line(10);
        Order failing = new Order(line);
        Order other = listenTo("other", new Order(line));
        failing.addPropertyChangeListener(event -> {
            throw new IllegalArgumentException("no");
        });

        assertThatThrownBy(() -> line.quantity = 2).hasMessage("no");

        assertThat(line.changes()).hasSize(1);
        assertThat(heard).containsExactly("other.total 10>20");
        assertThat(List.of(failing.getTotal(), other.getTotal())).containsOnly(20);
    }

    @Test
    void aListenerThatAConstructorAddsIsServed() {
        Line line = new Line(10);
        Order order = new Order(line) {
            {
                listenTo("order", this);
                lines.add(line);
            }
        };

        line.quantity = 2;

        assertThat(heard).containsExactly("order.total 20>40");
        assertThat(order.getTotal()).isEqualTo(40);
    }

    @Test
    void aFrozenObjectComputesAndARefusedWriteChangesNothing() {
        Line line = new Line(10);
        line.freeze();

        assertThatThrownBy(() -> line.quantity = 2).isInstanceOf(FrozenException.class);

        assertThat(new Order(line).getTotal()).isEqualTo(10);
    }

    @Test
    void aForwardOutdatesWhatWasReadFromTheOldObject() {
        Line old = new Line(10);
        Line survivor = new Line(7);
        Order order = listenTo("order", new Order(old));
        order.firstPrice();

        old.forwardTo(survivor);
        survivor.quantity = 2;

        assertThat(order.firstPrice()).isEqualTo(7);
        assertThat(heard).containsExactly("order.total 10>7", "order.total 7>14");
        survivor.invalidate();
        assertThatThrownBy(order::getTotal).isInstanceOf(ViolationException.class);
    }

    @Reactive
    @Guarded
    static class Tank {
        private int level;

        void fill() {
            level++;
        }

        @Reads
        @Computed
        String label() {
            return half() + " halves";
        }

        @Computed
        private int half() {
            return level / 2;
        }
    }

    @Test
    void aGuardedObjectComputesUnderItsLock() {
        Tank tank = new Tank();

        Threads.race(2, index -> {
            for (int i = 0; i < 1000; i++) {
                tank.fill();
                tank.label();
            }
            return index;
        });

        assertThat(tank.label()).isEqualTo("1000 halves");
    }

    @Reactive
    static class Settings {
        @Store
        final Map<String, Object> values;

        @Stored
        int size = 1;

        @WriteOnce(ignoreRewrite = true)
        String name;

        Settings(Map<String, Object> values) {
            this.values = values;
        }

        @Computed
        StringBuilder text() {
            return new StringBuilder().append(name);
        }
    }

    @Test
    void anIgnoredWriteCostsNothingAndAStoreIsNotCopied() {
        Map<String, Object> store = new HashMap<>();
        Settings settings = new Settings(store);
        settings.name = "first";
        StringBuilder text = settings.text();

        settings.name = "second";
        assertThat(settings.text()).isSameAs(text);

        settings.size = 2;
        assertThat(store).hasToString("{size=2}");
    }
}

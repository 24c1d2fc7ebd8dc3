package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.change.Changes;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Untracked;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DerivedTest {
    static class Line implements ObservableBean {
        int price = 2;
        int quantity = 1;
        String note;

        @Untracked
        int fee;

        @Untracked
        int evaluations;

        @Derived
        public int getTotal() {
            evaluations++;
            return price * quantity + fee;
        }
    }

    private final Line line = new Line();

    @Test
    void itFiresAfterTheFieldWhenItsResultChanges() {
        Events events = Events.of(line);

        line.quantity = 3;
        line.note = "gift";

        assertThat(events.take()).containsExactly("quantity: 1 -> 3", "total: 2 -> 6", "note: null -> gift");
    }

    @Test
    void itIsEvaluatedOnlyWhileSomeoneListensToIt() {
        line.quantity = 2;
        line.addPropertyChangeListener("quantity", new Events());
        line.quantity = 3;
        assertThat(line.evaluations).isZero();

        Events events = new Events();
        line.addPropertyChangeListener("total", events);
        line.quantity = 4;
        line.removePropertyChangeListener("total", events);
        line.quantity = 5;

        assertThat(line.evaluations).isEqualTo(2);
        assertThat(events.take()).containsExactly("total: 6 -> 8");
    }

    @Test
    void anUntrackedWriteFiresNothingAndLeavesNoStaleOldValue() {
        Events events = Events.of(line);

        line.fee = 10;
        line.price = 3;

        assertThat(events.take()).containsExactly("price: 2 -> 3", "total: 12 -> 13");
    }

    @Test
    void aBatchEvaluatesItOnlyAtItsTwoEnds() {
        Events events = Events.of(line);

        Changes.batch(line, () -> {
            line.price = 1;
            line.quantity = 2;
        });

        assertThat(line.evaluations).isEqualTo(2);
        assertThat(events.take()).containsExactly("price: 2 -> 1", "quantity: 1 -> 2");
    }

    interface Stocked extends ObservableBean {
        @Derived
        Object getLabel();

        int count();

        @Derived
        default boolean isEmpty() {
            return count() == 0;
        }
    }

    static class Shelf implements Stocked {
        int items;

        @Override
        public int count() {
            return items;
        }

        @Override
        public Object getLabel() {
            return "shelf";
        }

        @Derived
        private int pairs() {
            return items / 2;
        }
    }

    @Test
    void privateDefaultAndOverriddenGettersFireOnceEach() {
        Shelf shelf = new Shelf() {
            @Derived
            @Override
            public String getLabel() {
                return "x" + items;
            }
        };
        Events events = Events.of(shelf);

        shelf.items = 2;

        assertThat(events.take())
                .containsExactlyInAnyOrder("items: 0 -> 2", "label: x0 -> x2", "pairs: 0 -> 1", "empty: true -> false");
    }

    static class Eager implements ObservableBean {
        final Events events = Events.of(this);
        int size;

        Eager() {
            grow();
        }

        void grow() {
            size++;
        }
    }

    static class Named extends Eager {
        final String name;

        Named() {
            this("n");
            grow();
        }

        Named(String name) {
            grow();
            this.name = name;
        }

        @Derived
        String getTitle() {
            if (name == null) {
                throw new AssertionError("half built");
            }
            return name + size;
        }
    }

    @Test
    void itIsNeverCalledOnAHalfBuiltObject() {
        Named named = new Named();
        assertThat(named.events.take()).containsExactly("size: 0 -> 1", "size: 1 -> 2", "size: 2 -> 3");

        named.grow();

        assertThat(named.events.take()).containsExactly("size: 3 -> 4", "title: n3 -> n4");
    }

    static class Ratio implements ObservableBean {
        int divisor;
        String note;

        @Derived
        int getShare() throws IOException {
            if (divisor == 0) {
                throw new IOException();
            }
            if (divisor < 0) {
                throw new AssertionError();
            }
            return 12 / divisor;
        }
    }

    @Test
    void aGetterThatThrowsHasNoResultAndFailsNoWrite() {
        Ratio ratio = new Ratio();
        Events events = Events.of(ratio);

        ratio.note = "a";
        ratio.divisor = 3;
        ratio.divisor = 0;

        assertThat(events.take())
                .containsExactly(
                        "note: null -> a",
                        "divisor: 0 -> 3",
                        "share: null -> 4",
                        "divisor: 3 -> 0",
                        "share: 4 -> null");
    }

    @Test
    void anErrorFromTheGetterReachesTheWriterAndJamsNothing() {
        Ratio ratio = new Ratio();
        Events events = new Events();
        Events share = new Events();
        ratio.addPropertyChangeListener("divisor", events);
        ratio.addPropertyChangeListener("share", share);

        assertThatThrownBy(() -> ratio.divisor = -1).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> ratio.divisor = -2).isInstanceOf(AssertionError.class);
        ratio.removePropertyChangeListener("share", share);
        ratio.divisor = 1;

        assertThat(events.take()).containsExactly("divisor: 0 -> -1", "divisor: -1 -> 1");
    }

    @Test
    void aGetterThatWritesAFieldDoesNotRecurse() {
        class Counting implements ObservableBean {
            int value;
            int calls;

            @Derived
            int getTwice() {
                calls++;
                return 2 * value;
            }
        }
        Counting counting = new Counting();
        Events events = Events.of(counting);

        counting.value = 1;

        assertThat(events.take()).containsExactly("calls: 0 -> 2", "value: 0 -> 1", "twice: 0 -> 2");
    }
}

package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.change.Change;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrackedTest {
    static class Order implements Tracked {
        String customer = "Ada";
        int quantity;
        List<String> notes = new ArrayList<>();

        @Untracked
        int views;

        Order() {
            order(1);
        }

        void order(int quantity) {
            this.quantity = quantity;
        }
    }

    static class RushOrder extends Order implements ObservableBean {
        int fee;

        RushOrder() {
            this(1);
            fee = 5;
        }

        RushOrder(int quantity) {
            order(2 * quantity);
        }

        @Derived
        int getCost() {
            return quantity + fee;
        }
    }

    private final Order order = new Order();

    @Test
    void whatConstructorsWriteIsNoChange() {
        assertThat(order.changes()).isEmpty();
        assertThat(new RushOrder().changes()).isEmpty();
    }

    @Test
    void aConstructorThatWritesToAnotherObjectChangesIt() {
        class Thief extends Order {
            Thief(Order victim) {
                victim.quantity = 0;
            }
        }

        new Thief(order);

        assertThat(changesOf(order)).containsExactly("quantity: 1 -> 0");
    }

    @Test
    void changesComeInOrderOfFirstChange() {
        order.customer = new String("Ada");
        order.quantity = 2;
        order.customer = "Bob";
        order.quantity = 3;
        order.views++;

        assertThat(changesOf(order)).containsExactly("quantity: 1 -> 3", "customer: Ada -> Bob");
    }

    @Test
    void aChangeDescribesItsField() {
        order.quantity = 2;

        Change change = order.changes().get(0);

        assertThat(change.property().type()).isEqualTo(int.class);
        assertThat(change.property().declaringType()).isEqualTo(Order.class);
        assertThat(change).isEqualTo(new Change(change.property(), 1, 2));
    }

    @Test
    void aFieldSetBackDropsOutAndComesLastIfItChangesAgain() {
        order.quantity = 2;
        order.customer = "Bob";
        order.quantity = 1;
        assertThat(changesOf(order)).containsExactly("customer: Ada -> Bob");

        order.quantity = 4;
        assertThat(changesOf(order)).containsExactly("customer: Ada -> Bob", "quantity: 1 -> 4");
    }

    @Test
    void theListIsAnUnmodifiableSnapshot() {
        order.quantity = 2;
        List<Change> changes = order.changes();

        order.acceptChanges();

        assertThat(changes).hasSize(1).isUnmodifiable();
    }

    @Test
    void rejectingGoesBackToTheLastAccept() {
        order.quantity = 2;
        order.acceptChanges();
        order.quantity = 3;
        order.customer = null;
        order.views = 9;

        order.rejectChanges();

        assertThat(List.<Object>of(order.quantity, order.customer, order.views)).containsExactly(2, "Ada", 9);
        assertThat(order.changes()).isEmpty();
    }

    @Test
    void anEditInsideACollectionIsNoChangeButAnEditedCopyIs() {
        List<String> original = order.notes;
        order.notes.add("a");
        order.notes = new ArrayList<>(order.notes);
        order.notes = new ArrayList<>(order.notes);
        assertThat(order.changes()).isEmpty();

        order.notes.add("b");
        assertThat(changesOf(order)).containsExactly("notes: [a] -> [a, b]");

        order.rejectChanges();
        assertThat(order.notes).isSameAs(original);
    }

    @Test
    void aValueThatReflectionPutThereIsTheOneToGoBackTo() {
        order.quantity = 2;
        order.quantity = 1;
        Bypass.set(order, "quantity", 7);

        order.quantity = 8;

        assertThat(changesOf(order)).containsExactly("quantity: 7 -> 8");
    }

    @Test
    void rejectingClearsAChangeThatReflectionHasUndone() {
        order.quantity = 2;
        Bypass.set(order, "quantity", 1);

        order.rejectChanges();

        assertThat(order.changes()).isEmpty();
    }

    @Test
    void rejectingFiresAfterTheLastWrite() {
        RushOrder rush = new RushOrder();
        rush.quantity = 10;
        rush.fee = 20;
        List<String> states = new ArrayList<>();
        rush.addPropertyChangeListener(event -> states.add(rush.getCost() + " " + rush.changes()));
        Events events = Events.of(rush);

        rush.rejectChanges();

        assertThat(events.take()).containsExactly("quantity: 10 -> 2", "fee: 20 -> 5", "cost: 30 -> 7");
        assertThat(states).containsOnly("7 []");
    }

    @Test
    void whatAListenerWritesDuringARejectIsANewChange() {
        RushOrder rush = new RushOrder();
        rush.quantity = 10;
        rush.addPropertyChangeListener("quantity", event -> rush.fee = 0);

        rush.rejectChanges();

        assertThat(changesOf(rush)).containsExactly("fee: 5 -> 0");
    }

    @Test
    void applyingWritesOnlyTheChangedFieldsAndIsTrackedAndObservedThere() {
        RushOrder other = new RushOrder();
        other.customer = "Bob";
        Events events = Events.of(other);
        order.quantity = 9;
        order.views = 3;

        order.applyChangesTo(other);

        assertThat(other.views).isZero();
        assertThat(changesOf(other)).containsExactly("customer: Ada -> Bob", "quantity: 2 -> 9");
        assertThat(events.take()).containsExactly("quantity: 2 -> 9", "cost: 7 -> 14");
        assertThat(changesOf(order)).containsExactly("quantity: 1 -> 9");
    }

    @Test
    void applyingToItselfChangesNothing() {
        order.quantity = 9;

        order.applyChangesTo(order);

        assertThat(changesOf(order)).containsExactly("quantity: 1 -> 9");
    }

    @Test
    void applyingNeedsEveryTrackedFieldWhicheverHaveChanged() {
        RushOrder rush = new RushOrder();
        rush.customer = "secret";

        assertThatThrownBy(() -> rush.applyChangesTo(order))
                .isInstanceOf(MisuseException.class)
                .hasMessage("TrackedTest.RushOrder.fee is tracked, but applyChangesTo was given a TrackedTest.Order,"
                        + " which lacks that field. Give it an instance of TrackedTest.RushOrder."
                        + " [tracked-other-class]");
        assertThatThrownBy(() -> order.applyChangesTo("text")).hasMessageEndingWith("[tracked-other-class]");
        assertThatThrownBy(() -> order.applyChangesTo(null)).isInstanceOf(NullPointerException.class);
        assertThat(order.customer).isEqualTo("Ada");
    }

    @Test
    void aHiddenFieldIsAPropertyOfItsOwn() {
        class Shadow extends Order {
            int quantity = 50;
        }
        Shadow shadow = new Shadow();
        shadow.quantity = 51;
        shadow.order(2);
        assertThat(changesOf(shadow)).containsExactly("quantity: 50 -> 51", "quantity: 1 -> 2");

        shadow.rejectChanges();

        assertThat(List.of(shadow.quantity, ((Order) shadow).quantity)).containsExactly(50, 1);
    }

    @Test
    void threadsThatWriteDifferentFieldsLoseNoChange() {
        for (int round = 0; round < 100; round++) {
            Order shared = new Order();

            Threads.race(2, i -> i == 0 ? (Object) (shared.quantity = 2) : (shared.customer = "Bob"));

            assertThat(shared.changes()).hasSize(2);
        }
    }
}

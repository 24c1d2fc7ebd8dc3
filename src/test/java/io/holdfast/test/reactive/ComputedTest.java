package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComputedTest {
    private final Counter runs = new Counter();

    @Reactive
    class Line {
        int price = 20;
        int quantity = 1;
        String note = "";
        boolean free;

        @Computed
        int total() {
            return runs.ran("total", free ? 0 : price * amount());
        }

        @Computed
        boolean isDear() {
            return runs.ran("isDear", total() > 100);
        }

        @Computed
        String label() {
            return runs.ran("label", isDear() ? "dear" : null);
        }

        @Computed
        int each() {
            return total() / runs.ran("each", quantity);
        }

        private int amount() {
            return quantity;
        }
    }

    /** Computes whatever a test gives it. */
    @Reactive
    class Formula<T> {
        Supplier<T> body;

        Formula(Supplier<T> body) {
            this.body = body;
        }

        @Computed
        T value() {
            return runs.ran("value", body).get();
        }
    }

    @Reactive
    static class Box<T> {
        T content;
    }

    static class Names extends Box<String> {}

    @Test
    void computesOnDemandAndOncePerChange() {
        Line line = new Line();
        line.quantity = 2;
        assertThat(runs.take()).isEmpty();

        assertThat(List.of(line.total(), line.total())).containsOnly(40);
        line.quantity++;
        line.price = 10;
        assertThat(runs.take()).containsExactly("total");

        assertThat(List.of(line.total(), line.total())).containsOnly(30);
        assertThat(runs.take()).containsExactly("total");
    }

    @Test
    void anEqualValueOrAnUnreadInputCostsNothing() {
        Line line = new Line();
        line.price = 1000;
        line.total();
        line.price = 1000;
        line.note = "gift";
        line.total();
        assertThat(runs.take()).containsExactly("total");

        line.free = true;
        line.total();
        line.price = 7;
        assertThat(line.total()).isZero();
        assertThat(runs.take()).containsExactly("total");
    }

    @Test
    void anEqualInnerResultStopsTheChange() {
        Line line = new Line();
        assertThat(line.label()).isNull();
        runs.take();

        line.quantity = 2;
        assertThat(line.label()).isNull();
        assertThat(runs.take()).containsExactly("total", "isDear");

        line.price = 10;
        line.quantity = 4;
        assertThat(line.label()).isNull();
        assertThat(runs.take()).containsExactly("total");

        line.quantity = 11;
        assertThat(line.label()).isEqualTo("dear");
        assertThat(runs.take()).containsExactly("total", "isDear", "label");
    }

    @Test
    void aDiamondShowsNoMixAndRunsEachMethodOnce() {
        Line line = new Line();
        line.each();
        runs.take();

        line.quantity = 5;

        assertThat(line.each()).isEqualTo(20);
        assertThat(runs.take()).containsExactly("total", "each");
    }

    @Test
    void anInnerMethodThatIsNoLongerNeededIsNotRun() {
        Line line = new Line();
        Formula<Integer> guarded = new Formula<>(() -> line.quantity == 0 ? -1 : line.each());
        guarded.value();
        runs.take();

        line.quantity = 0;

        assertThat(guarded.value()).isEqualTo(-1);
        assertThat(runs.take()).containsExactly("value");
    }

    @Test
    void aThrowIsNotKept() {
        Line line = new Line();
        line.quantity = 0;

        assertThatThrownBy(line::each).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(line::each).isInstanceOf(ArithmeticException.class);
        assertThat(runs.take()).containsExactly("total", "each", "each");

        line.quantity = 1;
        assertThat(line.each()).isEqualTo(20);
    }

    @Test
    void aMethodThatCatchesDependsOnWhatTheFailedOneRead() {
        Line line = new Line();
        Formula<Integer> lenient = new Formula<>(() -> {
            try {
                return line.each();
            } catch (ArithmeticException e) {
                return -1;
            }
        });
        lenient.value();
        runs.take();

        line.quantity = 0;
        assertThat(List.of(lenient.value(), lenient.value())).containsOnly(-1);
        assertThat(runs.take()).containsExactly("total", "each", "value");

        System.gc();
        IntStream.range(0, 100).forEach(i -> new Formula<>(() -> line.quantity).value());
        line.quantity = 2;
        assertThat(lenient.value()).isEqualTo(20);
    }

    @Test
    void aCycleIsRefusedAndCanBeMended() {
        Line line = new Line();
        Formula<Integer> first = new Formula<>(() -> 1);
        Formula<Integer> second = new Formula<>(() -> first.value() + 1);
        second.value();

        first.body = () -> line.free ? 5 : second.value();

        for (Formula<Integer> formula : List.of(second, first, second)) {
            assertThatThrownBy(formula::value)
                    .isInstanceOf(ViolationException.class)
                    .hasMessage(
                            "ComputedTest.Formula.value() needs its own result, through ComputedTest.Formula.value()."
                                    + " Break the cycle, so that no @Computed method depends on itself.");
        }
        line.free = true;
        assertThat(second.value()).isEqualTo(6);
    }

    @Test
    void aDependencyThatTurnsRoundIsNoCycle() {
        Line line = new Line();
        List<Formula<Integer>> both = new ArrayList<>();
        both.add(new Formula<>(() -> line.free ? 1 : both.get(1).value() + 10));
        both.add(new Formula<>(() -> line.free ? both.get(0).value() + 100 : 2));
        assertThat(both.get(0).value()).isEqualTo(12);

        line.free = true;
        assertThat(both.get(1).value()).isEqualTo(101);
        line.free = false;
        assertThat(both.get(0).value()).isEqualTo(12);
    }

    @Test
    void aWriteDuringAComputationIsRefusedBeforeItIsMade() {
        Line line = new Line();
        Formula<Integer> writing = new Formula<>(() -> line.price = 3);

        assertThatThrownBy(writing::value)
                .isInstanceOf(ViolationException.class)
                .hasMessageStartingWith(
                        "ComputedTest.Line.price is changed while ComputedTest.Formula.value() is being computed.");

        assertThat(line.price).isEqualTo(20);
        line.price = 4;
        assertThat(line.total()).isEqualTo(4);
    }

    @Reactive
    static class Summary {
        final List<String> parts = new ArrayList<>();
        final int sizeAtFirst;
        final int factor;
        int count;

        Summary(int times) {
            sizeAtFirst = size();
            for (; count < times; count++) {
                parts.add("part");
            }
            factor = 10;
        }

        @Computed
        int size() {
            return factor * parts.size() + factor;
        }
    }

    @Test
    void aComputationMayConstructReactiveObjects() {
        Line line = new Line();
        Formula<Summary> formula = new Formula<>(() -> new Summary(line.quantity));

        Summary summary = formula.value();

        assertThat(List.of(summary.sizeAtFirst, summary.size())).containsExactly(0, 20);
        summary.count = 9;
        assertThat(formula.value()).isSameAs(summary);
    }

    @Reactive
    static class Early {
        int number;

        Early(Box<Early> registry, Runnable reader) {
            registry.content = this;
            reader.run();
            number = 5;
        }
    }

    @Test
    void aReadOfAHalfBuiltObjectIsOutdatedByTheRestOfItsConstructor() {
        Box<Early> registry = new Box<>();
        Formula<Integer> formula = new Formula<>(() -> registry.content.number);

        Early early = new Early(registry, formula::value);

        assertThat(formula.value()).isEqualTo(early.number).isEqualTo(5);
    }

    class Discounted extends Line {
        int discount;

        @Override
        @Computed
        int total() {
            return runs.ran("discounted", super.total() - discount);
        }
    }

    @Test
    void aSubclassIsReactiveAndItsOverrideKeepsItsOwnResult() {
        Discounted line = new Discounted();
        line.total();
        runs.take();

        line.discount = 3;
        assertThat(line.total()).isEqualTo(17);
        line.quantity = 2;
        assertThat(line.total()).isEqualTo(37);
        assertThat(runs.take()).containsExactly("discounted", "total", "discounted");
    }

    @Test
    void aFieldOfABoundTypeVariableIsAnInput() {
        Names names = new Names();
        names.content = "Ada";
        Formula<Integer> length = new Formula<>(() -> names.content.length());
        length.value();

        names.content = "Grace";

        assertThat(length.value()).isEqualTo(5);
    }

    @Reactive
    static class Customer {
        String name;

        Customer(String name) {
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Customer;
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    record Selection(Optional<List<Customer>> customers) {}

    @Test
    void aReactiveObjectStandsOnlyForItselfAlsoInsideAValue() {
        Function<Customer, Selection> select = it -> new Selection(Optional.of(List.of(it)));
        Box<Selection> box = new Box<>();
        Customer ada = new Customer("Ada");
        box.content = select.apply(ada);
        Formula<String> name =
                new Formula<>(() -> box.content.customers().orElseThrow().get(0).name);
        name.value();

        box.content = select.apply(ada);
        name.value();
        assertThat(runs.take()).hasSize(1);

        box.content = select.apply(new Customer("Grace"));
        assertThat(name.value()).isEqualTo("Grace");
    }

    @Reactive
    enum Switch {
        ONE;

        @SuppressWarnings("ImmutableEnumChecker")
        char state = 'a';

        @Computed
        String shown() {
            return "is " + state;
        }
    }

    @Reactive
    record Pair(Customer first, List<Customer> others) {
        @Computed
        String names() {
            return first.name + others.get(0).name;
        }
    }

    @Test
    void enumsAndRecordsWork() {
        Switch.ONE.shown();
        Switch.ONE.state = 'b';
        assertThat(Switch.ONE.shown()).isEqualTo("is b");

        Customer ada = new Customer("a");
        Pair pair = new Pair(ada, List.of(ada));
        pair.names();
        ada.name = "b";
        assertThat(pair.names()).isEqualTo("bb");
        assertThatThrownBy(() -> new Pair(ada, new ArrayList<>()))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("ComputedTest.Pair.others is a record's component");
    }

    @Test
    void aWriteThroughNullFailsAsItWouldWithoutWeaving() {
        Line[] none = new Line[1];

        assertThatThrownBy(() -> none[0].price = 1).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(new Formula<>(() -> none[0].price)::value).isInstanceOf(NullPointerException.class);
    }
}

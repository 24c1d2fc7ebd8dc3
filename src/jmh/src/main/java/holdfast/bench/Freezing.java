package holdfast.bench;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The objects are of subclasses, so that the JIT compiler cannot tell their class from the field's type. */
@State(Scope.Thread)
public class Freezing {
    static class Order implements Freezable {
        private final List<String> items = new ArrayList<>(List.of("tea"));
        private int quantity;

        void setQuantity(int quantity) {
            this.quantity = quantity;
        }

        int quantity() {
            return quantity;
        }

        List<String> items() {
            return items;
        }
    }

    static class RushOrder extends Order {}

    /** The flag is volatile, because a write that starts after the freeze must be refused on any thread. */
    static class OrderByHand {
        private List<String> items = new ArrayList<>(List.of("tea"));
        private int quantity;
        private volatile boolean frozen;

        void setQuantity(int quantity) {
            if (frozen) {
                throw new IllegalStateException("frozen");
            }
            this.quantity = quantity;
        }

        int quantity() {
            return quantity;
        }

        List<String> items() {
            return items;
        }

        void freeze() {
            items = Collections.unmodifiableList(new ArrayList<>(items));
            frozen = true;
        }

        boolean isFrozen() {
            return frozen;
        }
    }

    static class RushOrderByHand extends OrderByHand {}

    @Immutable
    static class Price {
        long cents;
        String currency;

        Price(long cents, String currency) {
            this.cents = cents;
            this.currency = currency;
        }
    }

    @Immutable
    static class FinalPrice {
        final long cents;
        final String currency;

        FinalPrice(long cents, String currency) {
            this.cents = cents;
            this.currency = currency;
        }
    }

    record PriceByHand(long cents, String currency) {}

    private final Order open = new RushOrder();
    private final Order frozen = new RushOrder();
    private final OrderByHand openByHand = new RushOrderByHand();
    private final OrderByHand frozenByHand = new RushOrderByHand();
    private int quantity = 7;

    public Freezing() {
        frozen.freeze();
        frozenByHand.freeze();
    }

    @Benchmark
    public void write(Crowd crowd) {
        open.setQuantity(quantity);
    }

    @Benchmark
    public void writeByHand() {
        openByHand.setQuantity(quantity);
    }

    @Benchmark
    public int read() {
        return frozen.quantity();
    }

    @Benchmark
    public int readByHand() {
        return frozenByHand.quantity();
    }

    @Benchmark
    public List<String> readList(Crowd crowd) {
        return frozen.items();
    }

    @Benchmark
    public List<String> readListByHand() {
        return frozenByHand.items();
    }

    @Benchmark
    public boolean isFrozen(Crowd crowd) {
        return frozen.isFrozen();
    }

    @Benchmark
    public boolean isFrozenByHand() {
        return frozenByHand.isFrozen();
    }

    @Benchmark
    public Object immutable(Crowd crowd) {
        return new Price(quantity, "EUR");
    }

    @Benchmark
    public Object immutableOfFinals(Crowd crowd) {
        return new FinalPrice(quantity, "EUR");
    }

    @Benchmark
    public Object immutableByHand() {
        return new PriceByHand(quantity, "EUR");
    }
}

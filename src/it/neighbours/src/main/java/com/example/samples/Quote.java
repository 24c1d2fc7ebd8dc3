package com.example.samples;

import io.holdfast.cache.Lazy;
import io.holdfast.freeze.Freezable;
import java.util.Objects;

/** A record with its own {@code equals}, and with a method whose body weaving moves. */
public record Quote(String name, int price) implements Freezable {
    public static Quote blank() {
        return new Quote(null, 0);
    }

    @Lazy
    public int gross() {
        return price * 2;
    }

    public static Quote used() {
        Quote quote = new Quote("Ada", 7);
        quote.gross();
        return quote;
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Quote that && Objects.equals(name, that.name) && price == that.price;
    }

    @Override
    public final int hashCode() {
        return Objects.hash(name, price);
    }
}

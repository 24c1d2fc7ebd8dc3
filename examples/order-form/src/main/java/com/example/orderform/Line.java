package com.example.orderform;

import io.holdfast.change.Tracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;

/** One product on the form. Prices are in pence. */
@Reactive
final class Line implements Tracked {
    private final String product;
    private final int price;
    private int quantity = 1;

    Line(String product, int price) {
        this.product = product;
        this.price = price;
    }

    void setQuantity(int quantity) {
        this.quantity = quantity;
    }

    @Computed
    int total() {
        return price * quantity;
    }

    @Override
    public String toString() {
        return product;
    }
}

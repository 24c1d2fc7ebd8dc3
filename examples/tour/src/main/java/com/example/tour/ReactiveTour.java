package com.example.tour;

import io.holdfast.ViolationException;
import io.holdfast.change.Deep;
import io.holdfast.change.Tracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.List;

/** A total that keeps itself up to date, and edits of a list that can be undone. */
final class ReactiveTour {
    private ReactiveTour() {}

    @Reactive
    static class Basket implements Tracked {
        @Deep
        private final List<Integer> prices = new ArrayList<>(List.of(1200));

        private int discount;

        @Computed
        int total() {
            return prices.stream().mapToInt(Integer::intValue).sum() - discount;
        }

        @Computed
        int haggle() {
            return ++discount;
        }
    }

    static void run() {
        Show.heading("Computed values and deep changes");

        Basket basket = new Basket();
        Show.value("basket.total()", basket.total());
        basket.prices.add(450);
        Show.value("basket.total() after prices.add(450)", basket.total());
        basket.rejectChanges();
        Show.value("basket.total() after rejectChanges()", basket.total());

        Show.refused("a computation that writes an input", ViolationException.class, basket::haggle);
    }
}

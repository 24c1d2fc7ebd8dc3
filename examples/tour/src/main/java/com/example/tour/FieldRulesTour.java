package com.example.tour;

import io.holdfast.ViolationException;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;

/** A till whose counters never go down, and whose discount cannot go around its setter. */
final class FieldRulesTour {
    private FieldRulesTour() {}

    static class Till {
        @Monotonic
        long takings;

        @Monotonic(step = 1)
        int receipts;

        @AccessorOnly
        private int discount;

        int getDiscount() {
            return discount;
        }

        void setDiscount(int percent) {
            discount = Math.min(percent, 30);
        }

        void startSale() {
            // "discount += 50" would fail the build here.
            setDiscount(getDiscount() + 50);
        }

        void sell(int cents) {
            takings += cents * (100L - getDiscount()) / 100;
            receipts++;
        }
    }

    static void run() {
        Show.heading("Field rules");
        Till till = new Till();
        till.startSale();
        Show.value("the discount, capped by its setter", till.getDiscount());
        till.sell(1000);
        Show.refused("lower the takings", ViolationException.class, () -> till.takings = 0);
        Show.refused("skip a receipt number", ViolationException.class, () -> till.receipts += 2);
        Show.value("takings and receipts", till.takings + ", " + till.receipts);
    }
}

package com.example.tour;

import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.MustOverride;
import io.holdfast.inherit.RequiresConstructor;
import java.util.ArrayList;
import java.util.List;

/** Rules that a class sets for its subclasses. Breaking one fails the build, so this tour can only obey them. */
final class InheritTour {
    private InheritTour() {}

    @RequiresConstructor(String.class)
    abstract static class Payment {
        final List<String> journal = new ArrayList<>();

        @MustOverride
        String label() {
            return "payment";
        }

        @CallSuper
        void book(int cents) {
            journal.add("booked " + cents);
        }

        @CallSuper(auto = true)
        void close(String clerk) {
            journal.add("closed by " + clerk);
        }
    }

    static class Card extends Payment {
        private final String reference;

        Card(String reference) {
            this.reference = reference;
        }

        @Override
        String label() {
            return "card " + reference;
        }

        @Override
        void book(int cents) {
            journal.add("authorized");
            super.book(cents);
        }

        @Override
        void close(String clerk) {
            journal.add("terminal released");
        }
    }

    static void run() {
        Show.heading("Rules for subclasses");
        Payment payment = new Card("r-1");
        Show.value("the override that @MustOverride demands", payment.label());
        payment.book(1250);
        Show.value("book() had to call super", payment.journal);
        payment.journal.clear();
        payment.close("Ada");
        Show.value("close() left its super call to auto = true", payment.journal);
    }
}

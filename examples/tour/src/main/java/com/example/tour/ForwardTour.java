package com.example.tour;

import io.holdfast.ViolationException;
import io.holdfast.forward.Forwardable;
import io.holdfast.forward.Forwarding;

/** A customer who signed up twice, and an order that follows the merge. */
final class ForwardTour {
    private ForwardTour() {}

    static final class Customer implements Forwardable {
        private final String name;
        private int points;

        Customer(String name, int points) {
            this.name = name;
            this.points = points;
        }

        void earn(int more) {
            points += more;
        }

        void mergeInto(Customer survivor) {
            survivor.earn(points);
            forwardTo(survivor);
        }

        @Override
        public String toString() {
            return name + ", " + points + " points";
        }
    }

    record Order(Customer customer) {}

    static void run() {
        Show.heading("Forwardable: references follow a merge");
        Customer ada = new Customer("Ada Lovelace", 100);
        Customer duplicate = new Customer("A. Lovelace", 20);
        Order order = new Order(duplicate);
        duplicate.mergeInto(ada);
        Show.value("the old order's customer", order.customer());
        order.customer().earn(5);
        Show.value("the survivor, after earning through the old order", ada);
        Show.refused("merging back", ViolationException.class, () -> ada.forwardTo(duplicate));
        ada.invalidate();
        Show.value("valid after the account is closed", Forwarding.isValid(order.customer()));
        Show.refused("earning again", ViolationException.class, () -> duplicate.earn(1));
    }
}

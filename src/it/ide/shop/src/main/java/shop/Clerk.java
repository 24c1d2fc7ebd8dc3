package shop;

import model.Order;

/** Needs no weaving until the field gets a rule. */
public class Clerk {
    public void annotate(Order order) {
        order.note = 1;
        order.note = 2;
    }
}

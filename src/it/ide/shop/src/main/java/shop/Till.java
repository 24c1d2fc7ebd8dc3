package shop;

import model.Order;

/** Uses no feature itself. */
public class Till {
    public void renumber(Order order) {
        order.id = 1;
        order.id = 2;
    }
}

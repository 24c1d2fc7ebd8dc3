package com.example.tour;

import io.holdfast.MisuseException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An order that gets its id once, and is frozen when it is placed. */
final class OrderTour {
    private OrderTour() {}

    @Immutable
    static class Product {
        String name;
        BigDecimal price;

        Product(String name, String price) {
            this.name = name;
            this.price = new BigDecimal(price);
        }
    }

    static class Customer implements Freezable {
        String name = "Ada";
    }

    static class Line implements Freezable {
        final Product product;
        final Map<String, Object> options = new HashMap<>();
        int quantity;

        Line(Product product, int quantity) {
            this.product = product;
            this.quantity = quantity;
        }
    }

    static class Order implements Freezable {
        @WriteOnce
        long id;

        final Customer customer = new Customer();
        final List<Line> lines = new ArrayList<>();
    }

    static void run() {
        Product tea = new Product("Tea", "4.50");
        Order order = new Order();
        order.lines.add(new Line(tea, 2));
        order.lines.add(new Line(new Product("Mug", "9.00"), 1));

        Show.heading("@WriteOnce");
        order.id = 1042;
        Show.value("Fields.isWritten(order, \"id\")", Fields.isWritten(order, "id"));
        Show.refused("order.id = 1043", AlreadyWrittenException.class, () -> order.id = 1043);

        Show.heading("Freezable");
        order.lines.get(1).options.put("photo", new byte[16]);
        Show.refused("order.freeze(), with an array inside", MisuseException.class, order::freeze);
        order.lines.get(1).options.put("photo", "cat.png");
        order.freeze();
        Show.value("order.isFrozen(), without it", order.isFrozen());
        Show.refused("order.customer.name = \"Eve\"", FrozenException.class, () -> order.customer.name = "Eve");
        Show.refused("order.lines.clear()", UnsupportedOperationException.class, order.lines::clear);

        Show.heading("@Immutable and Copies");
        Show.refused("tea.price = ZERO", FrozenException.class, () -> tea.price = BigDecimal.ZERO);
        Order draft = Copies.thawed(order);
        draft.lines.get(0).quantity = 5;
        Show.value("quantity in a thawed copy", draft.lines.get(0).quantity);
        Show.value("quantity in the order", order.lines.get(0).quantity);
    }
}

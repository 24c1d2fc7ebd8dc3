package com.example.orderform;

import io.holdfast.change.Change;

/** Edits an order, shows its total after each edit, and undoes the edits. Run it with {@code mvn compile exec:java}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        OrderForm form = new OrderForm();
        form.lines.add(new Line("tea", 1200));
        form.acceptChanges();
        int saved = form.getTotal();
        System.out.println("The saved order costs " + saved);
        form.addPropertyChangeListener("total", event -> System.out.println("  total: " + event.getNewValue()));

        System.out.println("Add milk");
        form.lines.add(new Line("milk", 150));
        System.out.println("Take three packs of tea, which makes shipping free");
        form.lines.get(0).setQuantity(3);
        System.out.println("Send it to France");
        form.address.setCountry("France");

        System.out.println("Unsaved changes");
        for (Change change : form.changes()) {
            System.out.println("  " + change.property().name() + ": " + change.oldValue() + " to " + change.newValue());
        }

        System.out.println("Undo");
        form.rejectChanges();
        if (form.getTotal() != saved || !form.changes().isEmpty()) {
            throw new AssertionError("The order is not as it was saved");
        }
    }
}

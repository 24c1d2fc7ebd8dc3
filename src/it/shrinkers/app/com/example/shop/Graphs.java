package com.example.shop;

import static com.example.shop.Main.show;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSortedSet;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Freezing and copying, which walk through objects by reflection. */
final class Graphs {
    private Graphs() {}

    /** It uses no feature. */
    record Line(String item, Part part) {}

    /** It is listed in {@code META-INF/holdfast/immutable-types}. */
    static final class Money {
        private int hash;

        @Override
        public int hashCode() {
            return hash == 0 ? ++hash : hash;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Money;
        }
    }

    static final class Part implements Freezable {
        int size;
    }

    interface Document extends Freezable {}

    static final class Order implements Document {
        /** No code reads it. */
        private final Part unread;

        ArrayList<String> tags = new ArrayList<>(List.of("new"));
        TreeMap<String, Integer> counts = new TreeMap<>(Map.of("tea", 1));
        Line line = new Line("tea", new Part());
        List<String> notes = new ArrayList<>(List.of("green"));
        List<String> braced = new ArrayList<>() {
            {
                add("filled by an anonymous class");
            }
        };
        Object price = new Money();

        @Shallow
        List<StringBuilder> drafts = new ArrayList<>();

        @Defensive
        int[] sizes = {1};

        @Mutable
        int views;

        @LazyInit
        private String label;

        @com.google.errorprone.annotations.concurrent.LazyInit
        private String title;

        Order(Part part) {
            unread = part;
        }

        String getLabel() {
            if (label == null) {
                label = "label";
            }
            return label;
        }

        String getTitle() {
            if (title == null) {
                title = "title";
            }
            return title;
        }
    }

    static final class Catalog implements Freezable {
        final Part part = new Part();
        final Object list = ImmutableList.of("a", "b");
        final Object sorted = ImmutableSortedSet.of("b", "a");
        final Object byName = ImmutableListMultimap.of("a", part);
    }

    static void run() {
        Part part = new Part();
        Order order = new Order(part);
        show("freeze", () -> {
            order.freeze();
            return part.isFrozen();
        });
        show("a collection that is declared as a class", () -> order.tags.add("old"));
        show("it can be read", () -> order.tags + " " + order.counts.firstEntry() + order.counts.descendingMap());
        show(
                "double braces",
                () -> order.braced + " " + Copies.thawed(order).braced.getClass());
        show("a plain record", () -> ++order.line.part().size);
        show("what may change", () -> ++order.views + order.getLabel() + order.getTitle() + order.drafts);
        show("a defensive copy", () -> ++order.sizes[0] + " " + order.sizes[0]);
        show("a thawed copy", () -> {
            Order copy = Copies.thawed(order);
            copy.notes.add("black");
            return copy.notes + " " + order.notes + ++copy.line.part().size;
        });
        show("a serialized collection", () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(order.tags);
                out.writeObject(order.notes);
            }
            ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
            return in.readObject() + " " + in.readObject();
        });
        show("Guava's collections", () -> {
            Catalog catalog = new Catalog();
            Object list = catalog.list;
            catalog.freeze();
            return (list == catalog.list) + " " + catalog.sorted + catalog.part.isFrozen();
        });
    }
}

package com.example.shop;

import io.holdfast.freeze.Immutable;
import java.util.ArrayList;
import java.util.List;

/** The program, and then a record with hidden state. It stands apart, because R8 does not read such a record. */
public final class WithRecord {
    private WithRecord() {}

    @Immutable
    record Route(List<String> stops) {}

    public static void main(String[] arguments) {
        Main.main(arguments);
        Main.show("an immutable record", () -> {
            List<String> stops = new ArrayList<>(List.of("York"));
            Route route = new Route(stops);
            stops.add("Leeds");
            return route.toString().contains("[stops=[York]]") + " " + route.equals(new Route(List.of("York")));
        });
    }
}

package com.example;

import io.holdfast.cache.Lazy;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Immutable;
import java.util.List;

/** Advice stands in these constructors, and in methods that the compiler wrote. */
public class Values {
    @Immutable
    public static class Route {
        private final List<String> stops;

        @Defensive
        private final int[] minutes;

        public Route(List<String> stops, int[] minutes) {
            this.minutes = minutes;
            if (stops.isEmpty()) {
                this.stops = List.of("depot");
                return;
            }
            this.stops = stops;
        }

        public int length() {
            return stops.size() + minutes.length;
        }
    }

    @Immutable
    public record Basket(String owner, List<String> items) {
        public int size() {
            return items.size();
        }
    }

    @Immutable
    public record Range(int from, int to) {
        public Range {
            if (from > to) {
                throw new IllegalArgumentException();
            }
        }
    }

    public enum Size {
        SMALL,
        LARGE;

        @Lazy
        public int litres() {
            return ordinal() + 1;
        }
    }
}

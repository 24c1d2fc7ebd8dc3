package com.example.tour;

import io.holdfast.ViolationException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import java.util.stream.IntStream;

/** A shelf that many tills sell from at once. */
final class LockTour {
    private LockTour() {}

    @Guarded
    static final class Shelf {
        private int units = 10_005;
        private int lookups;

        void take(int count) {
            units -= count;
        }

        @Reads
        int units() {
            return units;
        }

        @Reads
        int countedUnits() {
            lookups++;
            return units;
        }

        @Reads
        void clearIfLow() {
            if (units < 10) {
                take(units);
            }
        }
    }

    static void run() {
        Show.heading("@Guarded: thread-safe with one annotation");
        Shelf shelf = new Shelf();
        IntStream.range(0, 10_000).parallel().forEach(sale -> shelf.take(1));
        Show.value("units left of 10005 after 10000 parallel sales", shelf.units());
        Show.refused("a reader writes a field", ViolationException.class, shelf::countedUnits);
        Show.refused("a reader calls a writer", ViolationException.class, shelf::clearIfLow);
        Locks.write(shelf, () -> shelf.take(Math.min(8, shelf.units())));
        Show.value("units after looking and taking up to 8 in one step", shelf.units());
    }
}

package io.holdfast.cache.internal;

import java.util.function.LongSupplier;

/** The monotonic clock. Only differences between its readings mean anything. */
final class Ticker {
    // Not final: the tests put their own clock here, by reflection.
    private static LongSupplier source = System::nanoTime;

    private Ticker() {}

    static long nanos() {
        return source.getAsLong();
    }
}

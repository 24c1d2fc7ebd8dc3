package io.holdfast.reactive.internal;

import io.holdfast.internal.collection.Equality;
import io.holdfast.reactive.internal.Runs.Frame;
import java.lang.ref.WeakReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares values. That can run the user's {@code equals}, whose reads must not count as inputs of the computation
 * under way.
 */
final class Comparisons {
    private static final WeakReference<?> NOBODY = new WeakReference<>(null);

    private Comparisons() {}

    /**
     * Tells whether a result that was computed from one value also holds for the other. If the comparison itself reads
     * an input, as for a wrapper around a watched list, the two may differ after the next edit, so they count as
     * different.
     */
    static boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (one == other || one == null || other == null || Equality.isScalar(one)) {
            return Equality.isSame(one, other);
        }
        return isTrueAndReadsNoInput(() -> Equality.isSame(one, other));
    }

    /** Tells whether a result cannot be showing a watched collection. */
    static boolean showsNoView(@Nullable Object value) {
        return isTrueAndReadsNoInput(() -> !Equality.mayShowView(value));
    }

    private static boolean isTrueAndReadsNoInput(BooleanSupplier test) {
        Trail reads = new Trail(new Validity(NOBODY, null));
        Frame frame = new Frame(Runs.top());
        frame.trail = reads;
        frame.push();
        try {
            return test.getAsBoolean() && reads.first == null;
        } finally {
            frame.pop();
        }
    }
}

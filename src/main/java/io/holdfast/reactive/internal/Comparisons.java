package io.holdfast.reactive.internal;

import io.holdfast.internal.collection.Equality;
import io.holdfast.reactive.internal.Runs.Frame;
import java.lang.ref.WeakReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Looks at values without making what that reads an input of the computation under way. */
final class Comparisons {
    private static final WeakReference<?> NOBODY = new WeakReference<>(null);

    private Comparisons() {}

    /**
     * Tells whether whoever has read one value need not read the other. Values whose comparison reads an input, such as a
     * wrapper around a watched list, are equal only for now, so they count as different.
     */
    static boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (one == other || one == null || other == null || Equality.isScalar(one)) {
            return Equality.isSame(one, other);
        }
        return holdsWhateverTheInputs(() -> Equality.isSame(one, other));
    }

    /** Tells whether a result cannot be showing a watched collection. */
    static boolean showsNoView(@Nullable Object value) {
        return holdsWhateverTheInputs(() -> !Equality.mayShowView(value));
    }

    private static boolean holdsWhateverTheInputs(BooleanSupplier test) {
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

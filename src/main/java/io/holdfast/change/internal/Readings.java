package io.holdfast.change.internal;

import org.jspecify.annotations.Nullable;

/** Compares what was read from a field or a getter. A reading is a value, a {@link CollectionState} or {@link #FAILED}. */
final class Readings {
    /** The getter or the store threw. That must not fail a write, which may be the one that repairs the object. */
    static final Object FAILED = new Object();

    private Readings() {}

    static boolean differ(@Nullable Object before, @Nullable Object after) {
        if (before == after) {
            return false;
        }
        if (before == null || after == null || before == FAILED || after == FAILED || hasIdentity(before)) {
            return true;
        }
        try {
            if (before instanceof CollectionState state) {
                return !(after instanceof CollectionState other && state.hasSameContents(other));
            }
            return !before.equals(after);
        } catch (Exception cannotTell) {
            // One event too many is harmless. A missed change is not, and nor is a setter that fails after its write.
            return true;
        }
    }

    /** What the user sees. In {@code java.beans}, null stands for a value that is not known. */
    static @Nullable Object shown(@Nullable Object reading) {
        if (reading instanceof CollectionState state) {
            return state.shown();
        }
        return reading == FAILED ? null : reading;
    }

    /** Tells whether two readings show the very same objects. */
    static boolean areIdentical(@Nullable Object one, @Nullable Object other) {
        return one == other
                || (one instanceof CollectionState state
                        && other instanceof CollectionState that
                        && state.isIdenticalTo(that));
    }

    private static boolean hasIdentity(Object value) {
        boolean commonValue = value instanceof Integer || value instanceof String || value instanceof Boolean;
        return !commonValue && Edit.WATCHED.matches(value);
    }
}

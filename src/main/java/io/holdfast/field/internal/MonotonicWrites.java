package io.holdfast.field.internal;

import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.state.BriefLease;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a woven write to a {@link Monotonic} field, each small enough for the JIT compiler to inline. The target
 * is null for a static field.
 */
public final class MonotonicWrites {
    private MonotonicWrites() {}

    /**
     * Waits for this thread's turn, which the caller must {@linkplain BriefLease#settle settle}. Gives null during
     * construction, when any write passes.
     */
    public static @Nullable Permit begin(JoinPoint.StaticPart write, @Nullable Object target) {
        KnownClass caller = KnownClass.at(write);
        Object owner = target != null && KnownPoint.hasFacts(write)
                ? target
                : MonotonicField.at(write).owner(target);
        return Construction.isUnderWay(owner, caller) ? null : Turn.takeBriefly(owner, caller);
    }

    /** Refuses a value for a byte, short, char, int or long that breaks the rule. */
    public static void checkWhole(JoinPoint.StaticPart write, long value, @Nullable Object target) {
        MonotonicField.at(write).checkWhole(target, value);
    }

    /** The same, for woven code that has read its own instance field, which has no step. */
    public static void checkOver(JoinPoint.StaticPart write, long value, Object target, long current) {
        if (value < current) {
            checkWhole(write, value, target);
        }
    }

    /** As {@link #checkWhole}, for a float or a double. */
    public static void checkReal(JoinPoint.StaticPart write, double value, @Nullable Object target) {
        MonotonicField.at(write).checkReal(target, value);
    }
}

package io.holdfast.field.internal;

import io.holdfast.field.WriteOnce;
import io.holdfast.internal.FeatureCallbacks;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.state.State;
import java.lang.reflect.Field;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** Holds Holdfast's own writes to {@link WriteOnce}, and lets a copy remember which fields were written. */
final class WriteOnceCallbacks implements FeatureCallbacks {
    @Override
    public Permit permit(Object target, Field field, @Nullable Object value) {
        if (!ReflectedType.has(field, WriteOnce.class)) {
            return Permit.GRANTED;
        }
        // The caller may go on to a monotonic field. Every writer takes that lock before a claim, or two could
        // deadlock.
        Lock turn = MonotonicField.takeTurn(target);
        WriteClaim claim = null;
        try {
            claim = WriteOnceField.of(field).claim(target, value);
            return claim == null ? Permit.DROPPED : settling(claim, turn);
        } finally {
            if (claim == null) {
                turn.unlock();
            }
        }
    }

    @Override
    public void copied(State original, Object copy) {
        original.cells(WriteClaim.class).forEach(claim -> claim.copyTo(copy));
    }

    private static Permit settling(WriteClaim claim, Lock turn) {
        return written -> {
            claim.settle(written);
            turn.unlock();
        };
    }
}

package io.holdfast.field.internal;

import io.holdfast.field.WriteOnce;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.callback.PropertyCallbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds Holdfast's own writes to {@link WriteOnce}, and lets a copy remember which fields were written. */
final class WriteOnceCallbacks implements PropertyCallbacks {
    @Override
    public @Nullable Object read(Object target, Field field, Supplier<@Nullable Object> read) {
        if (ReflectedType.has(field, WriteOnce.class)) {
            new WriteOnceField(field).checkRead(target);
        }
        return read.get();
    }

    @Override
    public Permit permit(Object target, Field field, @Nullable Object value) {
        if (!ReflectedType.has(field, WriteOnce.class)) {
            return Permit.GRANTED;
        }
        // The caller may go on to a monotonic field. Every writer takes that lock before a claim, or two could
        // deadlock.
        Turn turn = Turn.of(target, null);
        turn.reserve(turn.take());
        Permit claim = null;
        try {
            claim = new WriteOnceField(field).claimFor(target, value, null);
            return claim == null ? Permit.DROPPED : settling(claim, turn);
        } finally {
            if (claim == null) {
                turn.settle(false);
            }
        }
    }

    @Override
    public void copied(Object original, Object copy) {
        State state = States.peek(original);
        if (state != null) {
            state.cells(WriteClaim.class).forEach(claim -> claim.copyTo(copy));
        }
    }

    private static Permit settling(Permit claim, Permit turn) {
        return written -> {
            claim.settle(written);
            turn.settle(false);
        };
    }
}

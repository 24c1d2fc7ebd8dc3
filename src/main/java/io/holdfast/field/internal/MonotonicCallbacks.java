package io.holdfast.field.internal;

import io.holdfast.field.Monotonic;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.loaded.ReflectedType;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds Holdfast's own writes, such as those of {@code rejectChanges()}, to {@link Monotonic}. */
final class MonotonicCallbacks implements FeatureCallbacks {
    @Override
    public Permit permit(Object target, Field field, @Nullable Object value) {
        if (!ReflectedType.has(field, Monotonic.class)) {
            return Permit.GRANTED;
        }
        return new MonotonicField(field).admitBoxed(target, Objects.requireNonNull(value));
    }
}

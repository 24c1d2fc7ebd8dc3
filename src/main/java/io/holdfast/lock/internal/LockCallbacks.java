package io.holdfast.lock.internal;

import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.model.Names;
import io.holdfast.lock.Guarded;
import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes Holdfast's own reads and writes of a {@link Guarded} object take its lock. */
final class LockCallbacks implements FeatureCallbacks {
    @Override
    public <T extends @Nullable Object> T around(Object target, boolean writes, Supplier<T> step) {
        return ObjectLock.around(target, writes, step);
    }

    @Override
    public Permit hold(Object target) {
        return ObjectLock.hold(target);
    }

    @Override
    public Permit permit(Object target, Field field, @Nullable Object value) {
        return ObjectLock.permit(target, () -> Names.of(field));
    }
}

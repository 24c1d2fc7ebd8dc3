package io.holdfast.freeze.internal;

import io.holdfast.freeze.Mutable;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.callback.PropertyCallbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Refuses Holdfast's own writes to a frozen object, such as those of {@code rejectChanges()}. */
final class FreezeCallbacks implements PropertyCallbacks {
    @Override
    public @Nullable Object read(Object target, Field field, Supplier<@Nullable Object> read) {
        FrozenState.sealIfDue(target);
        return FrozenViews.shown(target, field, read.get());
    }

    @Override
    public boolean isFixed(Object target) {
        return ClassShape.of(target.getClass()).freezable && FrozenState.refusesWrites(target);
    }

    @Override
    public Permit permit(Object target, Field field, @Nullable Object value) {
        if (!ReflectedType.has(field, Mutable.class) && isFixed(target)) {
            throw RefusedWrites.refusal(target, Names.of(field));
        }
        return Permit.GRANTED;
    }
}

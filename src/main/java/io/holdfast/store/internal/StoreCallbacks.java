package io.holdfast.store.internal;

import io.holdfast.internal.callback.PropertyCallbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.store.Stored;
import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends Holdfast's own reads and writes of a {@link Stored} field to its store, and refuses a write in good time. */
final class StoreCallbacks implements PropertyCallbacks {
    @Override
    public @Nullable Object read(Object target, Field field, Supplier<@Nullable Object> read) {
        return ReflectedType.has(field, Stored.class) ? StoredField.of(field).read(target, read.get()) : read.get();
    }

    @Override
    public Permit permit(Object target, Field field, @Nullable Object value) {
        if (ReflectedType.has(field, Stored.class)) {
            StoredField.of(field).refuseUnfit(target, value);
        }
        return Permit.GRANTED;
    }

    @Override
    public @Nullable Slot slot(Field field) {
        return ReflectedType.has(field, Stored.class) ? StoredField.of(field).slot() : null;
    }
}

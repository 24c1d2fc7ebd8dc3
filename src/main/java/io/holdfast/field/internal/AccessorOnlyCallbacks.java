package io.holdfast.field.internal;

import io.holdfast.MisuseException;
import io.holdfast.field.AccessorOnly;
import io.holdfast.internal.callback.PropertyCallbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Field;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link io.holdfast.Property} that has found no accessor away from an {@link AccessorOnly} field. */
final class AccessorOnlyCallbacks implements PropertyCallbacks {
    @Override
    public boolean isOutermost() {
        return true;
    }

    @Override
    public @Nullable Object read(Object target, Field field, Supplier<@Nullable Object> read) {
        refuse(field, "getter", "get");
        return read.get();
    }

    @Override
    public void write(Object target, Field field, @Nullable Object value, Consumer<@Nullable Object> write) {
        refuse(field, "setter", "set");
        write.accept(value);
    }

    private static void refuse(Field field, String accessor, String call) {
        if (ReflectedType.has(field, AccessorOnly.class)) {
            throw new MisuseException(Names.of(field) + " is @AccessorOnly, and has no " + accessor
                    + " of its type for Property." + call + " to call. Add one.");
        }
    }
}

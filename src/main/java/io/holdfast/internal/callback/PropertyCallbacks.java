package io.holdfast.internal.callback;

import java.lang.reflect.Field;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A feature's part in a use of a field through {@link io.holdfast.Property}, which stands for a use in the user's code.
 * These methods do what the feature's advice would, beyond what {@link FeatureCallbacks} covers. The object's lock is held.
 */
public interface PropertyCallbacks extends FeatureCallbacks {
    /** Gives what a woven read would. */
    default @Nullable Object read(Object target, Field field, Supplier<@Nullable Object> read) {
        return read.get();
    }

    /** Runs around a write, and around its {@link #permit}. */
    default void write(Object target, Field field, @Nullable Object value, Consumer<@Nullable Object> write) {
        write.accept(value);
    }

    /** Tells whether the feature deals in the user's values, and not in what the field holds, such as a plain collection. */
    default boolean isOutermost() {
        return false;
    }
}

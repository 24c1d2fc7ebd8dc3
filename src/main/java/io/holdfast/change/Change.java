package io.holdfast.change;

import io.holdfast.Property;
import org.jspecify.annotations.Nullable;

/**
 * One changed field of a {@link Tracked} object. Primitives are boxed.
 *
 * @param property the field
 * @param oldValue what it held after construction or at the last accept
 * @param newValue what it was last given
 */
public record Change(
        Property property,
        @Nullable Object oldValue,
        @Nullable Object newValue) {}

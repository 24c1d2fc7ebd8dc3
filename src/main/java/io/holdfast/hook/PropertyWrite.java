package io.holdfast.hook;

import io.holdfast.Property;
import org.jspecify.annotations.Nullable;

/** A write that a {@link SetHook} is deciding. */
public interface PropertyWrite {
    /** What is being written. */
    Property property();

    /** The caller's value, boxed if it is primitive. */
    @Nullable
    Object value();

    /** Runs the setter, or assigns the field, with the caller's value. Whatever the setter throws passes unchanged. */
    void proceed();

    /**
     * As {@link #proceed()}, with another value.
     *
     * @throws io.holdfast.MisuseException if the property's type cannot hold it; nothing is written then
     */
    void proceed(@Nullable Object newValue);
}

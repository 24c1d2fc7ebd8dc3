package io.holdfast.hook;

import io.holdfast.Property;
import org.jspecify.annotations.Nullable;

/** A read that a {@link GetHook} is deciding. */
public interface PropertyRead {
    /** What is being read. */
    Property property();

    /** Runs the getter, or reads the field, each time it is called. Whatever the getter throws passes unchanged. */
    @Nullable
    Object proceed();
}

package io.holdfast.internal.known;

import org.jspecify.annotations.Nullable;

/** The values that another feature has just taken out of an object's fields. What was derived from them is out of date. */
public interface Replaced {
    /** What the fields now hold in place of this very value, or null. */
    @Nullable
    Object substituteFor(Object value);

    /** Tells whether an object is one of the values, holds one, or is a view of one. */
    boolean isShownBy(Object object);
}

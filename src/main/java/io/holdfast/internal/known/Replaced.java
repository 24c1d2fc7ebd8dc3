package io.holdfast.internal.known;

import org.jspecify.annotations.Nullable;

/**
 * The values that a feature has just replaced in an object's fields, as a freeze replaces a list with a frozen copy. A
 * cached result that shows the old list is then out of date.
 */
public interface Replaced {
    /** What the fields now hold in place of this very value, or null. */
    @Nullable
    Object substituteFor(Object value);

    /** Tells whether an object is one of the values, holds one, or is a view of one. */
    boolean isShownBy(Object object);
}

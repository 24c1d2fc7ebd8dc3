package io.holdfast.internal.collection;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What one edit of a watched collection can do. */
interface Effect {
    /** Comes before the edit. After the edit, the answer tells whether it changed anything. */
    BooleanSupplier observe(Object backing);

    /** What the edit may put in, as far as that is known beforehand. */
    List<@Nullable Object> offered();

    /** What else it has put in. */
    default List<@Nullable Object> produced(Object backing) {
        return List.of();
    }

    default boolean mayBlock() {
        return false;
    }
}

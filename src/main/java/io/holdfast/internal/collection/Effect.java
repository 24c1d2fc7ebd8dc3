package io.holdfast.internal.collection;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What one edit of a watched collection can do. */
interface Effect {
    /** Takes a snapshot before the edit. Asked after the edit, the supplier tells whether anything has changed. */
    BooleanSupplier observe(Contents contents);

    /** What the edit may put in, as far as that is known beforehand. */
    List<@Nullable Object> offered();

    /** What the edit has put in that was not known beforehand, such as the result of {@code computeIfAbsent}. The result is null if the edit has thrown. */
    default List<@Nullable Object> produced(@Nullable Object result) {
        return List.of();
    }

    /** Tells whether the edit can enlarge this collection only by putting what it has {@link #offered} after the rest. */
    default boolean appendsTo(Object backing) {
        return false;
    }

    /** Tells whether the edit can wait for another thread, as {@code BlockingQueue.take} does. */
    default boolean mayBlock() {
        return false;
    }
}

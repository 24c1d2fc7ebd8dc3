package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.Freezer;
import io.holdfast.freeze.internal.FrozenState;
import io.holdfast.internal.rule.Feature;
import java.beans.Transient;

/**
 * An object that is set up by ordinary writes and then frozen, together with all that it holds.
 *
 * <p>Implement it and override nothing. After {@link #freeze()}, a write to an instance field throws
 * {@link FrozenException}, and a collection held by one throws {@link UnsupportedOperationException} when changed. A
 * clone or a deserialized copy is not frozen.
 *
 * @see Shallow
 * @see Mutable
 * @see Copies
 */
@Feature(FreezeRules.class)
public interface Freezable {
    /**
     * Freezes this object and every {@code Freezable} that it reaches through fields, collections, maps,
     * {@code Optional}s and records. That is final, and a second call does nothing. An override must call this one, and
     * runs only when it is called directly, not when the object is frozen as part of another.
     *
     * <p>Collections are replaced by unmodifiable copies, so a reference taken earlier no longer reaches this object.
     * This is not a lock: finish writing first. A write that starts after it has returned is refused on any thread.
     *
     * @throws io.holdfast.MisuseException if it reaches something that it cannot protect; nothing is frozen then
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    default void freeze() {
        Freezer.freeze(this);
    }

    /** Tells whether this object was frozen, by itself or as part of another. If so, all that it reaches is too. */
    @Transient
    default boolean isFrozen() {
        return FrozenState.isFrozen(this);
    }
}

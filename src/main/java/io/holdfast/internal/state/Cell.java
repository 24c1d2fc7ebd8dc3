package io.holdfast.internal.state;

import io.holdfast.internal.known.Replaced;
import org.jspecify.annotations.Nullable;

/** One feature's record of one member of one object, found in a {@link State} by the identity of its key. */
public abstract class Cell {
    protected final Object key;
    protected final int hash;

    /** The subclass's to use. It is declared here, so that a hot path can read it without a cast. */
    protected volatile @Nullable Object value;

    /** Cells with the same key must have the same hash. Small consecutive numbers make the best hashes. */
    protected Cell(Object key, int hash) {
        this.key = key;
        this.hash = hash;
    }

    public final @Nullable Object value() {
        return value;
    }

    /** Lets go of anything that the owner's fields no longer hold. */
    protected void forget(Replaced replaced) {}

    /** Notes that uses of the owner now act on another object, or are refused if that is null. */
    protected void retire(@Nullable Object successor) {}
}

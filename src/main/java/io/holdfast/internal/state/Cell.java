package io.holdfast.internal.state;

import io.holdfast.internal.known.Replaced;
import org.jspecify.annotations.Nullable;

/**
 * What one feature keeps for one object, such as its lock or one method's cached result. A {@link State} finds the cell
 * by the identity of its key.
 */
public abstract class Cell {
    protected final Object key;
    protected final int hash;

    /** Each subclass decides what this holds. It is declared here so that a hot path can read it without a cast. */
    protected volatile @Nullable Object value;

    /** Cells with the same key must have the same hash. Small consecutive numbers make the best hashes. */
    protected Cell(Object key, int hash) {
        this.key = key;
        this.hash = hash;
    }

    public final @Nullable Object value() {
        return value;
    }

    /** Drops whatever the cell has derived from values that have just been replaced in the owner's fields. */
    protected void forget(Replaced replaced) {}

    /**
     * Notes that a clone or a spy has taken over the owner's fields, and is used for the first time.
     *
     * @param ofCopy the state that the copy is about to get, which no other thread can see yet
     */
    protected void copiedTo(Object original, Object copy, State ofCopy) {}

    /** Notes that uses of the owner now act on another object, or are refused if that is null. */
    protected void retire(@Nullable Object successor) {}
}

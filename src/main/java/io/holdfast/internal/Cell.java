package io.holdfast.internal;

/** One feature's record of one member of one object, found in a {@link State} by the identity of its key. */
public abstract class Cell {
    final Object key;
    final int hash;

    /** Cells with the same key must have the same hash. Small consecutive numbers make the best hashes. */
    protected Cell(Object key, int hash) {
        this.key = key;
        this.hash = hash;
    }
}

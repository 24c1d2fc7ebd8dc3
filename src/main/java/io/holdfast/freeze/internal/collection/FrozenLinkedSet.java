package io.holdfast.freeze.internal.collection;

import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** The reads of a frozen {@code LinkedHashSet}, with those that JDK 21 has added. */
public final class FrozenLinkedSet extends FrozenSet {
    private static final long serialVersionUID = 1L;

    FrozenLinkedSet(Snapshot snapshot) {
        super(snapshot);
    }

    public @Nullable Object getFirst() {
        return new FrozenQueue(snapshot).getFirst();
    }

    public @Nullable Object getLast() {
        return new FrozenQueue(snapshot).getLast();
    }

    /** Stands for {@code reversed()}. */
    public Object backwards() {
        return FrozenSubclasses.of(LinkedHashSet.class, snapshot.reversed());
    }
}

package io.holdfast.freeze.internal.collection;

import java.util.Iterator;
import java.util.LinkedList;
import org.jspecify.annotations.Nullable;

/** The reads of a frozen {@code LinkedList}. It cannot be a {@code Deque} too: from JDK 21 on, the two interfaces clash. */
public final class FrozenLinkedList extends FrozenList {
    private static final long serialVersionUID = 1L;

    FrozenLinkedList(Snapshot snapshot) {
        super(snapshot);
    }

    public @Nullable Object getFirst() {
        return queue().getFirst();
    }

    public @Nullable Object getLast() {
        return queue().getLast();
    }

    public @Nullable Object element() {
        return queue().element();
    }

    public @Nullable Object peek() {
        return queue().peek();
    }

    public @Nullable Object peekFirst() {
        return queue().peekFirst();
    }

    public @Nullable Object peekLast() {
        return queue().peekLast();
    }

    public Iterator<@Nullable Object> descendingIterator() {
        return queue().descendingIterator();
    }

    /** Stands for {@code reversed()}. */
    public Object backwards() {
        return FrozenSubclasses.of(LinkedList.class, snapshot.reversed());
    }

    private FrozenQueue queue() {
        return new FrozenQueue(snapshot);
    }
}

package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A frozen queue or deque. The head of every JDK queue comes first in its iteration, so that order is all it needs. */
@DefaultSerializer(KryoSerializer.class)
public final class FrozenQueue extends FrozenCollection implements Deque<@Nullable Object> {
    private static final long serialVersionUID = 1L;

    FrozenQueue(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public @Nullable Object getFirst() {
        return at(0);
    }

    @Override
    public @Nullable Object getLast() {
        return at(size() - 1);
    }

    @Override
    public @Nullable Object element() {
        return getFirst();
    }

    @Override
    public @Nullable Object peekFirst() {
        return isEmpty() ? null : getFirst();
    }

    @Override
    public @Nullable Object peekLast() {
        return isEmpty() ? null : getLast();
    }

    @Override
    public @Nullable Object peek() {
        return peekFirst();
    }

    @Override
    public Iterator<@Nullable Object> descendingIterator() {
        List<@Nullable Object> reversed = Arrays.asList(toArray());
        Collections.reverse(reversed);
        return Collections.unmodifiableList(reversed).iterator();
    }

    @Override
    public void addFirst(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public void addLast(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public void push(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public boolean offer(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public boolean offerFirst(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public boolean offerLast(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public boolean removeFirstOccurrence(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public boolean removeLastOccurrence(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object remove() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object removeFirst() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object removeLast() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object poll() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object pollFirst() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object pollLast() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object pop() {
        throw FrozenContainer.refusal();
    }

    private @Nullable Object at(int index) {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return snapshot.items[index];
    }
}

package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A collection that refuses every attempt to change it, even one that would change nothing. */
@SuppressWarnings("UndefinedEquals")
@DefaultSerializer(KryoSerializer.class)
public class FrozenCollection extends AbstractCollection<@Nullable Object> implements FrozenContainer {
    private static final long serialVersionUID = 1L;

    final transient Snapshot snapshot;

    FrozenCollection(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    @Override
    public final Snapshot snapshot() {
        return snapshot;
    }

    @Override
    public final int size() {
        return snapshot.size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return snapshot.hasKeyRule() ? snapshot.index().containsKey(element) : super.contains(element);
    }

    @Override
    public final Iterator<@Nullable Object> iterator() {
        return asList().iterator();
    }

    @Override
    public final @Nullable Object[] toArray() {
        return snapshot.items.clone();
    }

    @Override
    public Spliterator<@Nullable Object> spliterator() {
        return Spliterators.spliterator(snapshot.items, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this;
    }

    /** The hash code stays the source's, since the owner's is often made from it. */
    @Override
    public int hashCode() {
        return snapshot.sourceIdentity;
    }

    @Override
    public final boolean add(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final boolean remove(@Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final boolean addAll(Collection<?> elements) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final boolean removeAll(Collection<?> elements) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final boolean retainAll(Collection<?> elements) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final boolean removeIf(Predicate<? super @Nullable Object> filter) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final void clear() {
        throw FrozenContainer.refusal();
    }

    final List<@Nullable Object> asList() {
        return Collections.unmodifiableList(Arrays.asList(snapshot.items));
    }

    final Object writeReplace() {
        return snapshot.writable();
    }
}

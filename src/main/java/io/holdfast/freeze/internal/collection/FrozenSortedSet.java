package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A frozen sorted set. */
@DefaultSerializer(KryoSerializer.class)
public final class FrozenSortedSet extends FrozenSet implements NavigableSet<@Nullable Object> {
    private static final long serialVersionUID = 1L;

    FrozenSortedSet(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public @Nullable Comparator<@Nullable Object> comparator() {
        return snapshot.comparator();
    }

    @Override
    public Spliterator<@Nullable Object> spliterator() {
        return NavigableSet.super.spliterator();
    }

    @Override
    public @Nullable Object first() {
        return tree().first();
    }

    @Override
    public @Nullable Object last() {
        return tree().last();
    }

    @Override
    public @Nullable Object lower(@Nullable Object element) {
        return tree().lower(element);
    }

    @Override
    public @Nullable Object floor(@Nullable Object element) {
        return tree().floor(element);
    }

    @Override
    public @Nullable Object ceiling(@Nullable Object element) {
        return tree().ceiling(element);
    }

    @Override
    public @Nullable Object higher(@Nullable Object element) {
        return tree().higher(element);
    }

    @Override
    public NavigableSet<@Nullable Object> descendingSet() {
        return tree().descendingSet();
    }

    @Override
    public Iterator<@Nullable Object> descendingIterator() {
        return tree().descendingIterator();
    }

    @Override
    public NavigableSet<@Nullable Object> subSet(
            @Nullable Object from, boolean withFrom, @Nullable Object to, boolean withTo) {
        return tree().subSet(from, withFrom, to, withTo);
    }

    @Override
    public NavigableSet<@Nullable Object> headSet(@Nullable Object to, boolean inclusive) {
        return tree().headSet(to, inclusive);
    }

    @Override
    public NavigableSet<@Nullable Object> tailSet(@Nullable Object from, boolean inclusive) {
        return tree().tailSet(from, inclusive);
    }

    @Override
    public SortedSet<@Nullable Object> subSet(@Nullable Object from, @Nullable Object to) {
        return subSet(from, true, to, false);
    }

    @Override
    public SortedSet<@Nullable Object> headSet(@Nullable Object to) {
        return headSet(to, false);
    }

    @Override
    public SortedSet<@Nullable Object> tailSet(@Nullable Object from) {
        return tailSet(from, true);
    }

    @Override
    public @Nullable Object pollFirst() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object pollLast() {
        throw FrozenContainer.refusal();
    }

    private NavigableSet<@Nullable Object> tree() {
        return Collections.unmodifiableNavigableSet(
                ((NavigableMap<@Nullable Object, @Nullable Object>) snapshot.index()).navigableKeySet());
    }
}

package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A frozen sorted map. */
@DefaultSerializer(KryoSerializer.class)
public final class FrozenSortedMap extends FrozenMap implements NavigableMap<@Nullable Object, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    FrozenSortedMap(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public @Nullable Comparator<@Nullable Object> comparator() {
        return snapshot.comparator();
    }

    @Override
    public Set<@Nullable Object> keySet() {
        return navigableKeySet();
    }

    @Override
    public @Nullable Object firstKey() {
        return tree().firstKey();
    }

    @Override
    public @Nullable Object lastKey() {
        return tree().lastKey();
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> firstEntry() {
        return tree().firstEntry();
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> lastEntry() {
        return tree().lastEntry();
    }

    @Override
    public @Nullable Object lowerKey(@Nullable Object key) {
        return tree().lowerKey(key);
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> lowerEntry(@Nullable Object key) {
        return tree().lowerEntry(key);
    }

    @Override
    public @Nullable Object floorKey(@Nullable Object key) {
        return tree().floorKey(key);
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> floorEntry(@Nullable Object key) {
        return tree().floorEntry(key);
    }

    @Override
    public @Nullable Object ceilingKey(@Nullable Object key) {
        return tree().ceilingKey(key);
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> ceilingEntry(@Nullable Object key) {
        return tree().ceilingEntry(key);
    }

    @Override
    public @Nullable Object higherKey(@Nullable Object key) {
        return tree().higherKey(key);
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> higherEntry(@Nullable Object key) {
        return tree().higherEntry(key);
    }

    @Override
    public NavigableMap<@Nullable Object, @Nullable Object> descendingMap() {
        return tree().descendingMap();
    }

    @Override
    public NavigableSet<@Nullable Object> navigableKeySet() {
        return tree().navigableKeySet();
    }

    @Override
    public NavigableSet<@Nullable Object> descendingKeySet() {
        return tree().descendingKeySet();
    }

    @Override
    public NavigableMap<@Nullable Object, @Nullable Object> subMap(
            @Nullable Object from, boolean withFrom, @Nullable Object to, boolean withTo) {
        return tree().subMap(from, withFrom, to, withTo);
    }

    @Override
    public NavigableMap<@Nullable Object, @Nullable Object> headMap(@Nullable Object to, boolean inclusive) {
        return tree().headMap(to, inclusive);
    }

    @Override
    public NavigableMap<@Nullable Object, @Nullable Object> tailMap(@Nullable Object from, boolean inclusive) {
        return tree().tailMap(from, inclusive);
    }

    @Override
    public SortedMap<@Nullable Object, @Nullable Object> subMap(@Nullable Object from, @Nullable Object to) {
        return subMap(from, true, to, false);
    }

    @Override
    public SortedMap<@Nullable Object, @Nullable Object> headMap(@Nullable Object to) {
        return headMap(to, false);
    }

    @Override
    public SortedMap<@Nullable Object, @Nullable Object> tailMap(@Nullable Object from) {
        return tailMap(from, true);
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> pollFirstEntry() {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Entry<@Nullable Object, @Nullable Object> pollLastEntry() {
        throw FrozenContainer.refusal();
    }

    private NavigableMap<@Nullable Object, @Nullable Object> tree() {
        return Collections.unmodifiableNavigableMap(
                (NavigableMap<@Nullable Object, @Nullable Object>) snapshot.index());
    }
}

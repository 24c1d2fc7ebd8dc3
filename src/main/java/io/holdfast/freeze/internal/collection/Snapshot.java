package io.holdfast.freeze.internal.collection;

import io.holdfast.freeze.internal.DeclaredType;
import io.holdfast.freeze.internal.KnownTypes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a collection or map at one moment, in order, and how to make another like it.
 *
 * <p>Taking one runs no {@code hashCode}, {@code equals} or comparator. The index for look-ups is built by the first
 * look-up, when the keys are complete and frozen.
 */
public final class Snapshot {
    private static final List<Kind> KINDS = List.of(
            new Kind(SortedMap.class, FrozenSortedMap.class, FrozenSortedMap::new),
            new Kind(Map.class, FrozenMap.class, FrozenMap::new),
            new Kind(SortedSet.class, FrozenSortedSet.class, FrozenSortedSet::new),
            new Kind(Set.class, FrozenSet.class, FrozenSet::new),
            new Kind(List.class, FrozenList.class, FrozenList::new),
            new Kind(Queue.class, FrozenQueue.class, FrozenQueue::new),
            new Kind(Collection.class, FrozenCollection.class, FrozenCollection::new));

    static {
        // Whoever reads a frozen collection's annotations loads KryoSerializer, which must be allowed to extend Kryo's.
        try {
            Module holdfast = Snapshot.class.getModule();
            if (holdfast.isNamed()) {
                holdfast.addReads(
                        Class.forName("com.esotericsoftware.kryo.Serializer").getModule());
            }
        } catch (ClassNotFoundException kryoIsAbsent) {
            // The JVM then ignores the annotation.
        }
    }

    /** The elements, or a map's keys and values by turns. They are replaced in place until the freeze is committed. */
    public final @Nullable Object[] items;

    public final boolean isMap;
    final Class<?> sourceType;
    final int sourceIdentity;

    /** Null for a sequence, and for a set or map whose way of comparing keys is unknown. */
    private final @Nullable KeyComparison keyRule;

    private final Supplier<Object> blank;
    private volatile @Nullable Map<@Nullable Object, @Nullable Object> index;
    private volatile boolean sealed;

    private Snapshot(
            @Nullable Object[] items,
            Class<?> sourceType,
            int sourceIdentity,
            @Nullable KeyComparison keyRule,
            Supplier<Object> blank) {
        this.items = items;
        this.isMap = Map.class.isAssignableFrom(sourceType);
        this.sourceType = sourceType;
        this.sourceIdentity = sourceIdentity;
        this.keyRule = keyRule;
        this.blank = blank;
    }

    public static Snapshot of(Object container) {
        if (container instanceof FrozenContainer frozen) {
            Snapshot it = frozen.snapshot();
            return new Snapshot(it.items.clone(), it.sourceType, it.sourceIdentity, it.keyRule, it.blank);
        }
        KeyComparison keyRule = KeyComparison.of(container);
        return new Snapshot(
                itemsOf(container),
                container.getClass(),
                System.identityHashCode(container),
                keyRule,
                EmptyContainers.like(container, keyRule));
    }

    public static boolean hasFrozenKind(Class<?> declared) {
        return KINDS.stream().anyMatch(kind -> declared.isAssignableFrom(kind.frozenType));
    }

    /** A frozen collection over these very items that is of the declared type, or null if there is none. */
    public @Nullable FrozenContainer frozenAs(Class<?> declared) {
        for (Kind kind : KINDS) {
            if (isReproducible()
                    && kind.source.isAssignableFrom(sourceType)
                    && declared.isAssignableFrom(kind.frozenType)) {
                return kind.wrap.apply(this);
            }
        }
        return null;
    }

    /** Tells whether all that the items reach is frozen. It is not in a fresh copy, nor while a freeze commits. */
    public boolean isSealed() {
        return sealed;
    }

    public void seal() {
        sealed = true;
    }

    /** Tells whether a copy can treat keys as the source did. */
    public boolean isReproducible() {
        return keyRule != null || !(isMap || Set.class.isAssignableFrom(sourceType));
    }

    /** Tells whether filling a container of this kind compares its items. */
    public boolean comparesItems() {
        return keyRule != null || EmptyContainers.isPriorityQueue(sourceType);
    }

    boolean hasKeyRule() {
        return keyRule != null;
    }

    public boolean holdsContainers() {
        return Arrays.stream(items).anyMatch(item -> KnownTypes.isContainer(item) || item instanceof Optional);
    }

    public boolean holdsOnlyValues() {
        return Arrays.stream(items).allMatch(KnownTypes::isValue);
    }

    public DeclaredType typeAt(int position, DeclaredType container) {
        return container.argument(isMap ? position % 2 : 0);
    }

    /** An empty, writable container of the source's kind. */
    public Object blank() {
        return blank.get();
    }

    Object writable() {
        return fill(blank());
    }

    /** Makes these items the whole contents of a container from {@link #blank()}. */
    public Object fill(Object container) {
        return fill(container, items);
    }

    /** Makes the items of a snapshot, or copies of them, the whole contents of a container of its kind. */
    @SuppressWarnings("unchecked") // The container is fresh, and gets what its source held.
    public static Object fill(Object container, @Nullable Object[] items) {
        if (container instanceof Map) {
            Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) container;
            map.clear();
            for (int i = 0; i < items.length; i += 2) {
                map.put(items[i], items[i + 1]);
            }
        } else {
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) container;
            collection.clear();
            List<@Nullable Object> toAdd = Arrays.asList(items);
            if (EmptyContainers.isLifoQueue(container.getClass())) {
                toAdd = new ArrayList<>(toAdd);
                Collections.reverse(toAdd);
            }
            collection.addAll(toAdd);
        }
        return container;
    }

    int size() {
        return isMap ? items.length / 2 : items.length;
    }

    /** A map's keys, as a set with the same way of comparing them. */
    Snapshot keys() {
        @Nullable Object[] keys = new Object[size()];
        Arrays.setAll(keys, i -> items[2 * i]);
        return new Snapshot(keys, Set.class, 0, keyRule, rule()::newSet);
    }

    @Nullable
    Comparator<@Nullable Object> comparator() {
        return rule().comparator();
    }

    /** Maps each key to its value, or each element of a set to itself. Racing threads may each build one. */
    Map<@Nullable Object, @Nullable Object> index() {
        Map<@Nullable Object, @Nullable Object> built = index;
        if (built == null) {
            built = rule().newMap();
            int width = isMap ? 2 : 1;
            for (int i = 0; i < items.length; i += width) {
                built.putIfAbsent(items[i], items[i + width - 1]);
            }
            index = built;
        }
        return built;
    }

    private KeyComparison rule() {
        return keyRule != null ? keyRule : KeyComparison.BY_EQUALS;
    }

    private static @Nullable Object[] itemsOf(Object container) {
        if (container instanceof Map<?, ?> map) {
            List<@Nullable Object> items = new ArrayList<>(2 * map.size());
            map.forEach((key, value) -> {
                items.add(key);
                items.add(value);
            });
            return items.toArray();
        }
        // Copied, because a careless toArray() hands out its own array, or one of a narrower type.
        Object[] items = ((Collection<?>) container).toArray();
        return Arrays.copyOf(items, items.length, Object[].class);
    }

    private record Kind(Class<?> source, Class<?> frozenType, Function<Snapshot, FrozenContainer> wrap) {}
}

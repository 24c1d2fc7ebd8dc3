package io.holdfast.change.internal;

import io.holdfast.internal.callback.ContainerCopies.Items;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.Equality;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A snapshot of a collection or map that is edited in place: which one it was, and what it held. */
final class CollectionState {
    /** They are for one thread at a time, and are sorted or hashed if they do not keep the order of adding. */
    private static final Set<Class<?>> GROWING = Set.of(
            ArrayList.class,
            LinkedList.class,
            ArrayDeque.class,
            HashSet.class,
            LinkedHashSet.class,
            TreeSet.class,
            HashMap.class,
            LinkedHashMap.class,
            TreeMap.class);

    private static final ClassCache<Boolean> HASHES_BY_IDENTITY =
            new ClassCache<>(type -> ReflectedType.of(type).hierarchy().stream()
                    .filter(owner -> !owner.name().equals(Object.class.getName()))
                    .flatMap(owner -> owner.methods().stream())
                    .noneMatch(method -> method.name().equals("hashCode")
                            && method.parameterTypes().isEmpty()));

    /** The plain collection, which only Holdfast may see. */
    final Object container;

    /** The view that the snapshot was taken through, if any. It knows what the collection refuses. */
    final @Nullable Object view;

    private final int count;

    /** The {@link Items}, or a {@link Growth} until they are first needed. */
    private volatile Object contents;

    private volatile @Nullable Object shown;

    private CollectionState(Object container, @Nullable Object view, Items items) {
        this(container, view, items.all().length, items);
    }

    private CollectionState(Object container, @Nullable Object view, int count, Object contents) {
        this.container = container;
        this.view = view;
        this.count = count;
        this.contents = contents;
    }

    static CollectionState of(Object collection) {
        Object plain = Views.plain(collection);
        return new CollectionState(plain, plain == collection ? null : collection, Containers.snapshot(plain));
    }

    /** Tells whether a value is a watched collection, or one of the JDK's wrappers, which may be around one. */
    static boolean isLive(Object value) {
        return Views.isView(value)
                || (Containers.isContainer(value) && value.getClass().getName().startsWith("java.util.Collections$"));
    }

    /** Tells whether the snapshots of a collection can be {@linkplain #grownBy grown}. */
    static boolean canGrow(@Nullable Object container) {
        return container != null && GROWING.contains(container.getClass());
    }

    /** How many {@link #items} a snapshot would have. */
    static int countItems(@Nullable Object container) {
        if (container instanceof Map<?, ?> map) {
            return 2 * map.size();
        }
        return container instanceof Collection<?> collection ? collection.size() : 0;
    }

    /** Tells whether this is of that collection, and no edit that was not seen has changed its size. */
    boolean mayStillShow(Object held) {
        return container == held && count == countItems(held);
    }

    /** The snapshot after a call that may have appended these items, which copies nothing. Null if it cannot be told. */
    @Nullable
    CollectionState grownBy(List<@Nullable Object> appended) {
        int now = countItems(container);
        if (now == count + appended.size()) {
            boolean canWait = (isDeferred() || haveSteadyKeys(Arrays.asList(items()))) && haveSteadyKeys(appended);
            return canWait ? new CollectionState(container, view, now, new Growth(this, appended)) : null;
        }
        return now == count && container instanceof Set ? this : null;
    }

    /** Tells whether {@link #shown} would have to copy what no copy has been taken of. */
    boolean isDeferred() {
        return contents instanceof Growth;
    }

    /** The same contents, to be put into another collection. */
    CollectionState movedTo(Object other) {
        return new CollectionState(other, null, snapshot());
    }

    /** The elements, or a map's keys and values by turns. */
    @Nullable
    Object[] items() {
        return snapshot().all();
    }

    /** The snapshot that the user sees. */
    Object shown() {
        Object known = shown;
        if (known == null) {
            known = Containers.isFixed(container.getClass())
                    ? container
                    : Containers.readOnly(snapshot().toContainer());
            shown = known;
        }
        return known;
    }

    /** Gives a collection these contents. One that has them already is left alone, unless it has to sort them anew. */
    void fill(Object other) {
        if ((needsRefilling() && !Containers.isReadOnly(other)) || !areIdentical(items(), Containers.itemsOf(other))) {
            snapshot().fill(other);
        }
    }

    /** Tells whether the same elements may be in the wrong places, because they were hashed or sorted in another state. */
    boolean needsRefilling() {
        return isUnordered()
                && !Containers.isReadOnly(container)
                && Stream.of(items()).anyMatch(item -> item != null && Edit.WATCHED.matches(item));
    }

    boolean isIdenticalTo(CollectionState other) {
        return container == other.container && areIdentical(items(), other.items());
    }

    /** Compares as {@code equals} would for a list, set or map, except that children compare by identity. */
    boolean hasSameContents(CollectionState other) {
        if (count != other.count) {
            return false;
        }
        return Equality.areSame(items(), other.items())
                || (isUnordered() && other.isUnordered() && counts().equals(other.counts()));
    }

    /** A set or map that is built later hashes or sorts its keys only then, and could lose one that has changed. */
    private boolean haveSteadyKeys(List<@Nullable Object> items) {
        if (!(container instanceof Set || container instanceof Map)) {
            return true;
        }
        boolean sorted = container instanceof SortedSet || container instanceof SortedMap;
        for (int i = 0; i < items.size(); i += container instanceof Map ? 2 : 1) {
            Object key = items.get(i);
            if (key != null && !Equality.isConstant(key) && (sorted || !HASHES_BY_IDENTITY.get(key.getClass()))) {
                return false;
            }
        }
        return true;
    }

    private Items snapshot() {
        Object link = contents;
        if (link instanceof Items items) {
            return items;
        }
        @Nullable Object[] all = new Object[count];
        int end = count;
        for (; link instanceof Growth growth; link = growth.earlier.contents) {
            for (int i = growth.appended.size() - 1; i >= 0; i--) {
                all[--end] = growth.appended.get(i);
            }
        }
        System.arraycopy(((Items) link).all(), 0, all, 0, end);
        Items items = ((Items) link).with(all);
        contents = items;
        return items;
    }

    private boolean isUnordered() {
        return !(container instanceof Collection)
                || container instanceof Set
                || container instanceof PriorityQueue
                || container instanceof PriorityBlockingQueue;
    }

    private Map<Element, Integer> counts() {
        Map<Element, Integer> counts = new HashMap<>();
        @Nullable Object[] all = items();
        int width = container instanceof Map ? 2 : 1;
        for (int i = 0; i < all.length; i += width) {
            counts.merge(new Element(all[i], all[i + width - 1]), 1, Integer::sum);
        }
        return counts;
    }

    private static boolean areIdentical(@Nullable Object[] some, @Nullable Object[] others) {
        boolean same = some.length == others.length;
        for (int i = 0; same && i < some.length; i++) {
            same = some[i] == others[i];
        }
        return same;
    }

    /** Not a record, whose equals would reach the user's values. */
    private static final class Growth {
        final CollectionState earlier;
        final List<@Nullable Object> appended;

        Growth(CollectionState earlier, List<@Nullable Object> appended) {
            this.earlier = earlier;
            this.appended = appended;
        }
    }

    /** An entry of a map, or an element as both key and value. */
    private static final class Element {
        private final @Nullable Object key;
        private final @Nullable Object value;

        Element(@Nullable Object key, @Nullable Object value) {
            this.key = key;
            this.value = value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Element that
                    && Equality.isSame(key, that.key)
                    && Equality.isSame(value, that.value);
        }

        @Override
        public int hashCode() {
            return Equality.hash(key);
        }
    }
}

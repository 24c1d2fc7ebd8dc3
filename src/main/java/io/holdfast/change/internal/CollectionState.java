package io.holdfast.change.internal;

import io.holdfast.internal.callback.ContainerCopies.Items;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.Equality;
import io.holdfast.internal.collection.Views;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A snapshot of a collection or map that is edited in place: which one it was, and what it held. */
final class CollectionState {
    /** The plain collection, which only Holdfast may see. */
    final Object container;

    private final Items items;
    private volatile @Nullable Object shown;

    private CollectionState(Object container, Items items) {
        this.container = container;
        this.items = items;
    }

    static CollectionState of(Object collection) {
        Object plain = Views.plain(collection);
        return new CollectionState(plain, Containers.snapshot(plain));
    }

    /** Tells whether a value is a watched collection, or one of the JDK's wrappers, which may be around one. */
    static boolean isLive(Object value) {
        return Views.isView(value)
                || (Containers.isContainer(value) && value.getClass().getName().startsWith("java.util.Collections$"));
    }

    /** The same contents, to be put into another collection. */
    CollectionState movedTo(Object other) {
        return new CollectionState(other, items);
    }

    /** The elements, or a map's keys and values by turns. */
    @Nullable
    Object[] items() {
        return items.all();
    }

    /** The snapshot that the user sees. */
    Object shown() {
        Object known = shown;
        if (known == null) {
            known = Containers.isFixed(container.getClass()) ? container : Containers.readOnly(items.toContainer());
            shown = known;
        }
        return known;
    }

    /** Gives a collection these contents. One that has them already is left alone, unless it has to sort them anew. */
    void fill(Object other) {
        if ((needsRefilling() && !Containers.isReadOnly(other)) || !areIdentical(items(), Containers.itemsOf(other))) {
            items.fill(other);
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
        if (items().length != other.items().length) {
            return false;
        }
        return Equality.areSame(items(), other.items())
                || (isUnordered() && other.isUnordered() && counts().equals(other.counts()));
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

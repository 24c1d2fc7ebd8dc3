package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.HibernateObjects;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How a set or map tells its keys apart.
 *
 * @param comparator null for the natural order, and where the keys are not sorted
 */
record KeyComparison(
        boolean identity, boolean sorted, @Nullable Comparator<@Nullable Object> comparator) {
    static final KeyComparison BY_EQUALS = new KeyComparison(false, false, null);

    private static final KeyComparison BY_IDENTITY = new KeyComparison(true, false, null);

    /** Stands for a look-up that a copy would lose. No real one is both by identity and sorted. */
    private static final KeyComparison UNKNOWN = new KeyComparison(true, true, null);

    /** Gives null for a sequence. A set that is shown as a plain collection, by a wrapper, keeps its rule. */
    static @Nullable KeyComparison of(Object container) {
        Class<?> type = container.getClass();
        if (type == HashMap.class
                || type == LinkedHashMap.class
                || type == HashSet.class
                || type == LinkedHashSet.class) {
            return BY_EQUALS;
        }
        boolean keyed = container instanceof Map || container instanceof Set;
        if (!keyed && (container instanceof List || container instanceof Queue)) {
            return null;
        }
        Object inner = container;
        while (SerialForm.isWrapper(inner)) {
            inner = SerialForm.wrappedBy(inner);
            if (inner == null) {
                return UNKNOWN;
            }
        }
        if (inner instanceof Map || inner instanceof Set) {
            return LookUps.arePlain(inner) ? ofPlain(inner) : UNKNOWN;
        }
        if (Containers.isContainer(inner)) {
            return null;
        }
        // What is wrapped has shown only the stand-in that it is serialized as.
        Spliterator<?> keys = keysOf(container);
        if (!keyed && !keys.hasCharacteristics(Spliterator.DISTINCT)) {
            return null;
        }
        if (!LookUps.standsInForPlain(inner)) {
            return UNKNOWN;
        }
        boolean hidesOrder =
                inner.getClass().getName().contains("Sorted") && !keys.hasCharacteristics(Spliterator.SORTED);
        return hidesOrder ? orderIn(inner) : shownBy(keys);
    }

    /** The stand-in of one of Guava's sorted collections has the comparator as its first field. */
    private static KeyComparison orderIn(Object standIn) {
        List<Object> parts = Objects.requireNonNullElse(SerialForm.partsOf(standIn), List.of());
        List<Object> orders =
                parts.stream().filter(part -> !(part instanceof Object[])).toList();
        return orders.size() == 1 && orders.get(0) instanceof Comparator<?> order ? sortedBy(order) : UNKNOWN;
    }

    private static KeyComparison ofPlain(Object container) {
        if (container instanceof SortedMap<?, ?> map) {
            return sortedBy(map.comparator());
        }
        if (container instanceof SortedSet<?> set) {
            return sortedBy(set.comparator());
        }
        return HibernateObjects.isCollection(container.getClass()) ? BY_EQUALS : shownBy(keysOf(container));
    }

    private static Spliterator<?> keysOf(Object container) {
        return (container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container).spliterator();
    }

    /** A view hides its collection, but hands out that one's spliterator. */
    private static KeyComparison shownBy(Spliterator<?> spliterator) {
        if (spliterator.hasCharacteristics(Spliterator.SORTED)) {
            return sortedBy(spliterator.getComparator());
        }
        return spliterator.getClass().getNestHost() == IdentityHashMap.class ? BY_IDENTITY : BY_EQUALS;
    }

    /** Not by {@code equals}: on JDK 17, a record's generated one keeps the record's class loader alive. */
    boolean isKnown() {
        return !(identity && sorted);
    }

    KeyComparison reversed() {
        return sorted ? sortedBy(Collections.reverseOrder(comparator)) : this;
    }

    Map<@Nullable Object, @Nullable Object> newMap() {
        if (sorted) {
            return new TreeMap<>(comparator);
        }
        return identity ? new IdentityHashMap<>() : new LinkedHashMap<>();
    }

    Set<@Nullable Object> newSet() {
        if (sorted) {
            return new TreeSet<>(comparator);
        }
        return identity ? Collections.newSetFromMap(new IdentityHashMap<>()) : new LinkedHashSet<>();
    }

    @SuppressWarnings("unchecked") // It is given only the keys of its own container, and those that callers ask about.
    private static KeyComparison sortedBy(@Nullable Comparator<?> comparator) {
        return new KeyComparison(false, true, (Comparator<@Nullable Object>) comparator);
    }
}

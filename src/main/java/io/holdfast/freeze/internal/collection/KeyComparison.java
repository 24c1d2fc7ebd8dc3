package io.holdfast.freeze.internal.collection;

import io.holdfast.freeze.internal.HibernateTypes;
import io.holdfast.freeze.internal.KnownTypes;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

    private static final ClassCache<Boolean> LOOKS_UP_AS_THE_JDK_DOES =
            new ClassCache<>(type -> Map.class.isAssignableFrom(type)
                    ? isFromJdk(type, "get") && isFromJdk(type, "containsKey")
                    : isFromJdk(type, "contains"));

    /** Gives null for a sequence, and for another library's set or map that has its own look-up. */
    static @Nullable KeyComparison of(Object container) {
        if (container instanceof SortedMap<?, ?> map) {
            return sortedBy(map.comparator());
        }
        if (container instanceof SortedSet<?> set) {
            return sortedBy(set.comparator());
        }
        Object keys = container instanceof Map<?, ?> map ? map.keySet() : container;
        if (!(keys instanceof Set<?> set)) {
            return behindWrapper((Collection<?>) container);
        }
        if (HibernateTypes.isCollection(container)) {
            return BY_EQUALS;
        }
        if (!KnownTypes.isFixed(container) && !LOOKS_UP_AS_THE_JDK_DOES.get(container.getClass())) {
            return null;
        }
        return shownBy(set.spliterator());
    }

    /** The rule of a set that is shown as a plain collection, by {@code Collections.unmodifiableCollection} say. */
    private static @Nullable KeyComparison behindWrapper(Collection<?> collection) {
        if (collection instanceof List || collection instanceof Queue || !KnownTypes.isJdk(collection.getClass())) {
            return null;
        }
        Spliterator<?> spliterator = collection.spliterator();
        return spliterator.hasCharacteristics(Spliterator.DISTINCT) ? shownBy(spliterator) : null;
    }

    /** The JDK's wrappers and views hide what they wrap, but hand out its spliterator. */
    private static KeyComparison shownBy(Spliterator<?> spliterator) {
        if (spliterator.hasCharacteristics(Spliterator.SORTED)) {
            return sortedBy(spliterator.getComparator());
        }
        return spliterator.getClass().getNestHost() == IdentityHashMap.class ? BY_IDENTITY : BY_EQUALS;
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

    private static boolean isFromJdk(Class<?> type, String method) {
        return KnownTypes.isJdk(
                Reflection.run(() -> type.getMethod(method, Object.class)).getDeclaringClass());
    }
}

package io.holdfast.internal.collection;

import io.holdfast.MisuseException;
import io.holdfast.internal.callback.ContainerCopies;
import io.holdfast.internal.reflect.ClassCache;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Questions about plain collections and maps, and copies of them. */
public final class Containers {
    private static final ClassCache<Boolean> READ_ONLY =
            new ClassCache<>(type -> type.getName().startsWith("java.util.Collections$Unmodifiable") || isFixed(type));

    private Containers() {}

    public static boolean isContainer(@Nullable Object value) {
        return value instanceof Collection || value instanceof Map;
    }

    /** Tells whether nobody can change a container of this class. */
    public static boolean isFixed(Class<?> type) {
        return copies().isFixed(type);
    }

    /** Tells whether a container refuses edits. It may still be a view of one that takes them. */
    public static boolean isReadOnly(Object container) {
        return READ_ONLY.get(container.getClass());
    }

    public static boolean isOfTheJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** Tells whether a class is one that the JDK does not publish, as its views, wrappers and entries are. */
    public static boolean isHiddenInTheJdk(Class<?> type) {
        return isOfTheJdk(type) && !Modifier.isPublic(type.getModifiers());
    }

    /** Tells whether this is a synchronized wrapper from {@link Collections}. */
    public static boolean isSynchronized(Object container) {
        return container.getClass().getName().startsWith("java.util.Collections$Synchronized");
    }

    /** A container that behaves as the given one and shares no state with it, or null if none can be made. */
    public static @Nullable Object independentCopy(Object container) {
        if (isFixed(container.getClass())) {
            return container;
        }
        Object copy = copies().copy(container);
        return copy != null && (isReadOnly(container) || isReversedReadOnly(container))
                ? readOnly(copy, container)
                : copy;
    }

    /** What a container holds now, in a form that can fill another. */
    public static ContainerCopies.Items snapshot(Object container) {
        return copies().itemsOf(container);
    }

    /** The elements in order, or a map's keys and values by turns. */
    public static @Nullable Object[] itemsOf(Object container) {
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

    /** The size of the table behind a hash map's keys. It shows in how often a spliterator can halve the table. */
    public static int tableSize(Collection<?> keys) {
        int size = 1;
        for (Spliterator<?> rest = keys.spliterator(); rest.trySplit() != null; ) {
            size *= 2;
        }
        return size;
    }

    /** Wraps a container so that it refuses edits. The JDK has no such wrapper for a queue, which is given as it is. */
    public static Object readOnly(Object container) {
        return readOnly(container, container);
    }

    /** The wrapper has the sequenced interfaces of later JDKs if the model has them. */
    private static Object readOnly(Object container, Object model) {
        if (container instanceof NavigableMap<?, ?> map) {
            return Collections.unmodifiableNavigableMap(map);
        }
        if (container instanceof NavigableSet<?> set) {
            return Collections.unmodifiableNavigableSet(set);
        }
        boolean sequenced = Sequenced.is(container) && Sequenced.is(model);
        if (container instanceof Map<?, ?> map) {
            return sequenced ? Sequenced.wrap("unmodifiableSequencedMap", map) : Collections.unmodifiableMap(map);
        }
        if (container instanceof Set<?> set) {
            return sequenced ? Sequenced.wrap("unmodifiableSequencedSet", set) : Collections.unmodifiableSet(set);
        }
        if (container instanceof List<?> list) {
            return Collections.unmodifiableList(list);
        }
        return container instanceof Queue ? container : Collections.unmodifiableCollection((Collection<?>) container);
    }

    /** What {@code reversed()} gives is of one class for all lists, so this tries an edit that can change nothing. */
    private static boolean isReversedReadOnly(Object container) {
        if (!container.getClass().getName().startsWith("java.util.ReverseOrderListView")) {
            return false;
        }
        try {
            ((Collection<?>) container).removeIf(element -> false);
            return false;
        } catch (UnsupportedOperationException readOnly) {
            return true;
        }
    }

    private static ContainerCopies copies() {
        if (Service.COPIES == null) {
            throw new MisuseException(
                    "The file META-INF/services/" + ContainerCopies.class.getName()
                            + " is missing, so no collection can be watched. Keep Holdfast's service files when you merge jars.");
        }
        return Service.COPIES;
    }

    /** It is loaded only when a collection is watched, and not when one is frozen. */
    private static final class Service {
        static final @Nullable ContainerCopies COPIES = ServiceLoader.load(
                        ContainerCopies.class, ContainerCopies.class.getClassLoader())
                .findFirst()
                .orElse(null);
    }
}

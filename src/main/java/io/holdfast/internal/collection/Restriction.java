package io.holdfast.internal.collection;

import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What an assigned collection refuses, although its copy would take it. The view of the copy refuses it instead.
 *
 * <p>The copy itself cannot: the JDK does not show the bounds of a range, and undoing a removal has to add again.
 */
abstract class Restriction {
    private static final Class<?> OF_AN_ARRAY = Arrays.asList().spliterator().getClass();

    /** Gives null if the copy of this collection refuses all that the collection does. */
    static @Nullable Restriction of(Object assigned) {
        if (assigned instanceof View view && (view.restriction != null || view.isWhole())) {
            return view.restriction;
        }
        Object plain = Views.plain(assigned);
        if (isRange(plain)) {
            return new Range(plain);
        }
        if (takesNoAdditions(plain)) {
            return new NoAdditions();
        }
        return isOfFixedSize(plain) ? new FixedSize() : null;
    }

    /** What the view of the whole collection passes its calls to. */
    Object applyTo(Object backing) {
        return backing;
    }

    /** Comes before an element or a key is added, and throws as the assigned collection would. */
    void admit(@Nullable Object key) {}

    /** The restriction of the part that this call gives, such as a {@code tailSet}. */
    @Nullable
    Restriction ofPart(Method method, @Nullable Object[] arguments) {
        return this;
    }

    /** Of a map's key sets, values and entry sets, only a {@code ConcurrentHashMap}'s may take additions. */
    private static boolean takesNoAdditions(Object container) {
        if (container instanceof ConcurrentHashMap.KeySetView<?, ?> keys) {
            return keys.getMappedValue() == null;
        }
        Class<?> type = container.getClass();
        return container instanceof Collection
                && Containers.isOfTheJdk(type)
                && Map.class.isAssignableFrom(type.getNestHost())
                && !(type.getNestHost() == ConcurrentHashMap.class
                        && type.getName().endsWith("EntrySetView"));
    }

    /** A range of a {@code TreeSet} is a {@code TreeSet} too. Only its spliterator differs, also through a wrapper. */
    private static boolean isRange(Object container) {
        Object keys = container instanceof SortedMap<?, ?> map ? map.keySet() : container;
        return (container instanceof SortedMap || container instanceof SortedSet)
                && ((Collection<?>) keys).spliterator().getClass().getName().contains("SubMap");
    }

    /** Recognizes the list of {@code Arrays.asList}, also through a wrapper. */
    private static boolean isOfFixedSize(Object container) {
        if (!(container instanceof List<?> list) || !Containers.isHiddenInTheJdk(container.getClass())) {
            return false;
        }
        Spliterator<?> elements = list.spliterator();
        return elements.getClass() == OF_AN_ARRAY && !elements.hasCharacteristics(Spliterator.IMMUTABLE);
    }

    private static final class NoAdditions extends Restriction {
        @Override
        void admit(@Nullable Object key) {
            throw new UnsupportedOperationException();
        }
    }

    private static final class FixedSize extends Restriction {
        @Override
        @SuppressWarnings("unchecked") // The user's code sees the element type, and javac has checked it there.
        Object applyTo(Object backing) {
            return new FixedSizeList((List<@Nullable Object>) backing);
        }
    }

    /** Like the list of {@code Arrays.asList}, it inherits the methods that refuse to add and to remove. */
    private static final class FixedSizeList extends AbstractList<@Nullable Object> implements RandomAccess {
        private final List<@Nullable Object> backing;

        FixedSizeList(List<@Nullable Object> backing) {
            this.backing = backing;
        }

        @Override
        public @Nullable Object get(int index) {
            return backing.get(index);
        }

        @Override
        public @Nullable Object set(int index, @Nullable Object element) {
            return backing.set(index, element);
        }

        @Override
        public Iterator<@Nullable Object> iterator() {
            return Collections.unmodifiableList(backing).iterator();
        }

        @Override
        public int size() {
            return backing.size();
        }
    }

    /** Asks the assigned range about its bounds, by taking a part of it. That neither reads nor edits its elements. */
    private static final class Range extends Restriction {
        private final Object original;

        Range(Object original) {
            this.original = original;
        }

        @Override
        void admit(@Nullable Object key) {
            if (takesNoAdditions(original)) {
                throw new UnsupportedOperationException();
            }
            try {
                takePartAt(key);
            } catch (IllegalArgumentException refused) {
                // The message would name a parameter of the part, which the user has not asked for.
                boolean ofBounds = String.valueOf(refused.getMessage()).endsWith("Key out of range");
                throw ofBounds ? new IllegalArgumentException("key out of range") : refused;
            }
        }

        @SuppressWarnings({"unchecked", "ReturnValueIgnored"}) // The range judges the key, and throws if it must.
        private void takePartAt(@Nullable Object key) {
            if (original instanceof NavigableMap) {
                ((NavigableMap<@Nullable Object, ?>) original).subMap(key, true, key, true);
            } else if (original instanceof NavigableSet) {
                ((NavigableSet<@Nullable Object>) original).subSet(key, true, key, true);
            } else if (original instanceof SortedMap) {
                ((SortedMap<@Nullable Object, ?>) original).subMap(key, key);
            } else {
                ((SortedSet<@Nullable Object>) original).subSet(key, key);
            }
        }

        @Override
        @Nullable
        Restriction ofPart(Method method, @Nullable Object[] arguments) {
            if (!method.getDeclaringClass().isInstance(original)) {
                return this;
            }
            Object part = Reflection.call(original, method, arguments);
            return part instanceof SortedMap || part instanceof SortedSet ? new Range(part) : null;
        }
    }
}

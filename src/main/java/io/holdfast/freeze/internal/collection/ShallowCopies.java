package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.callback.ContainerCopies;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.Sequenced;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What freezing knows about the kinds of collections, as a service for other features. */
public final class ShallowCopies implements ContainerCopies {
    private static final float DEFAULT_LOAD_FACTOR = 0.75f;
    private static final ClassCache<Optional<Method>> CLONE = new ClassCache<>(ShallowCopies::cloneMethod);

    public ShallowCopies() {}

    @Override
    public boolean isFixed(Class<?> type) {
        return FrozenContainer.class.isAssignableFrom(type) || KnownTypes.isFixed(type);
    }

    @Override
    public @Nullable Object copy(Object container) {
        if (container.getClass() == ArrayList.class) {
            return new ArrayList<>((List<?>) container);
        }
        Method clone = CLONE.get(container.getClass()).orElse(null);
        if (clone != null) {
            return Reflection.run(() -> clone.invoke(container));
        }
        if (container.getClass() == HashMap.class || container.getClass() == HashSet.class) {
            return Snapshot.fill(withTheSameTable(container), Containers.itemsOf(container));
        }
        Object rewrapped = SerialForm.isWrapper(container) ? rewrapped(container) : null;
        if (rewrapped != null) {
            return rewrapped;
        }
        Snapshot snapshot = Snapshot.of(container);
        if (container instanceof Set && Containers.isHiddenInTheJdk(container.getClass())) {
            Arrays.setAll(snapshot.items, i -> detached(snapshot.items[i]));
        }
        return snapshot.hasFaithfulBlank() ? snapshot.writable() : null;
    }

    /** An entry from a map's entry set goes on showing that map's value. */
    private static @Nullable Object detached(@Nullable Object element) {
        return element instanceof Map.Entry<?, ?> entry
                        && Containers.isHiddenInTheJdk(entry.getClass())
                        && !KnownTypes.isFixed(entry.getClass())
                ? new AbstractMap.SimpleImmutableEntry<>(entry)
                : element;
    }

    @Override
    public Items itemsOf(Object container) {
        return new SnapshotItems(Snapshot.of(container));
    }

    /** An empty {@code HashMap} or {@code HashSet} with a table of the same size, and thus with the same order. */
    private static Object withTheSameTable(Object hashed) {
        Collection<?> keys = hashed instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) hashed;
        int table = Containers.tableSize(keys);
        if (table == 1 && keys.isEmpty()) {
            return hashed instanceof Map ? new HashMap<>() : new HashSet<>();
        }
        float load = Math.max(DEFAULT_LOAD_FACTOR, keys.size() / (float) table);
        return hashed instanceof Map ? new HashMap<>(table, load) : new HashSet<>(table, load);
    }

    /**
     * Copies what a synchronized wrapper or a set from a map wraps, so that a cache stays a cache and a concurrent map
     * stays concurrent. Gives null for any other wrapper.
     */
    @SuppressWarnings("unchecked") // The map of a set has Boolean values.
    private @Nullable Object rewrapped(Object wrapper) {
        boolean locked = Containers.isSynchronized(wrapper);
        Object inner =
                locked || wrapper.getClass().getName().endsWith("SetFromMap") ? SerialForm.wrappedBy(wrapper) : null;
        if (inner == null || !KnownTypes.extendsJdkCollection(inner.getClass())) {
            return null;
        }
        Object copy;
        synchronized (wrapper) {
            copy = copy(inner);
        }
        if (copy == null) {
            return null;
        }
        if (locked) {
            return EmptyContainers.synchronize(copy);
        }
        Map<Object, Boolean> map = (Map<Object, Boolean>) copy;
        Object[] elements = map.keySet().toArray();
        map.clear();
        Object set =
                Sequenced.is(wrapper) ? Sequenced.wrap("newSequencedSetFromMap", map) : Collections.newSetFromMap(map);
        return Snapshot.fill(set, elements);
    }

    /** Only a clone keeps the overrides of the user's subclass, and the access order of a {@code LinkedHashMap}. */
    private static Optional<Method> cloneMethod(Class<?> type) {
        if (!KnownTypes.extendsJdkCollection(type) || (KnownTypes.isJdk(type) && type != LinkedHashMap.class)) {
            return Optional.empty();
        }
        return Stream.of(KnownTypes.jdkBaseOf(type).getMethods())
                .filter(method -> method.getName().equals("clone") && method.getParameterCount() == 0)
                .findFirst();
    }

    private static final class SnapshotItems implements Items {
        private final Snapshot snapshot;

        SnapshotItems(Snapshot snapshot) {
            this.snapshot = snapshot;
        }

        @Override
        public @Nullable Object[] all() {
            return snapshot.items;
        }

        @Override
        public Items with(@Nullable Object[] others) {
            return new SnapshotItems(snapshot.with(others));
        }

        @Override
        public Object toContainer() {
            return snapshot.writable();
        }

        @Override
        public void fill(Object container) {
            snapshot.fill(container);
        }
    }
}

package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.collection.Containers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a collection or map at one moment, in order, and how to make another like it.
 *
 * <p>Taking one runs no {@code hashCode}, {@code equals} or comparator. The index for look-ups is built by the first
 * look-up, when the keys are complete and frozen.
 */
public final class Snapshot {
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
    public final Class<?> sourceType;
    final int sourceIdentity;

    /** Null for a sequence. */
    private final @Nullable KeyComparison keyRule;

    /** Assigned again only while the frozen collection is made, before another thread can see it. */
    private Supplier<Object> blank;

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
                Containers.itemsOf(container),
                container.getClass(),
                System.identityHashCode(container),
                keyRule,
                EmptyContainers.like(container, keyRule));
    }

    /** Distinct elements, as a set that keeps their order. */
    static Snapshot ofSet(@Nullable Object[] elements) {
        return new Snapshot(elements, Set.class, 0, KeyComparison.BY_EQUALS, LinkedHashSet::new);
    }

    /** A snapshot of the same source with other items, which nobody else may change. */
    public Snapshot with(@Nullable Object[] others) {
        return new Snapshot(others, sourceType, sourceIdentity, keyRule, blank);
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
        return keyRule == null || keyRule.isKnown();
    }

    /** Tells whether {@link #blank()} behaves as the source did. It does not for a queue of an unknown kind. */
    public boolean hasFaithfulBlank() {
        return isReproducible() && !(blank instanceof EmptyContainers.Approximate);
    }

    /** Tells whether filling a container of this kind compares its items. */
    public boolean comparesItems() {
        return keyRule != null || EmptyContainers.isPriorityQueue(sourceType);
    }

    boolean hasKeyRule() {
        return keyRule != null;
    }

    public boolean holdsContainers() {
        return Arrays.stream(items).anyMatch(item -> Containers.isContainer(item) || item instanceof Optional);
    }

    /** Tells whether no collection among the items, at any depth, can be changed. */
    public boolean holdsOnlyFixedContainers() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<@Nullable Object> open = new ArrayList<>(Arrays.asList(items));
        while (!open.isEmpty()) {
            Object item = open.remove(open.size() - 1);
            if (item instanceof Optional<?> optional) {
                open.add(optional.orElse(null));
            } else if (item != null && Containers.isContainer(item) && seen.add(item)) {
                if (!KnownTypes.isFixed(item.getClass())) {
                    return false;
                }
                Collections.addAll(open, Containers.itemsOf(item));
            }
        }
        return true;
    }

    public boolean holdsOnly(Predicate<@Nullable Object> wanted) {
        return Arrays.stream(items).allMatch(wanted);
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

    Snapshot reversed() {
        int width = isMap ? 2 : 1;
        @Nullable Object[] backwards = new Object[items.length];
        for (int i = 0; i < items.length; i += width) {
            System.arraycopy(items, i, backwards, items.length - i - width, width);
        }
        return new Snapshot(backwards, sourceType, 0, keyRule == null ? null : keyRule.reversed(), blank);
    }

    /** Copies the defaults of a {@code Properties}, so that neither it nor its copies see a later change to them. */
    Properties fixDefaults() {
        Properties defaults = FrozenProperties.defaultsIn((Properties) blank());
        blank = defaults.isEmpty() ? Properties::new : () -> new Properties(defaults);
        return defaults;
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
}

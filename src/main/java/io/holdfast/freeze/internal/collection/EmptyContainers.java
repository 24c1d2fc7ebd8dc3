package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.TypeModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.Stack;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recipes for an empty, writable JDK container that behaves as a given one does. A recipe keeps none of its items. */
@SuppressWarnings("JdkObsolete") // The user chose the class.
final class EmptyContainers {
    private static final Map<Class<?>, Supplier<Object>> PLAIN = Map.ofEntries(
            Map.entry(HashMap.class, HashMap::new),
            Map.entry(HashSet.class, HashSet::new),
            Map.entry(ArrayDeque.class, ArrayDeque::new),
            Map.entry(LinkedList.class, LinkedList::new),
            Map.entry(DelayQueue.class, DelayQueue::new),
            Map.entry(LinkedTransferQueue.class, LinkedTransferQueue::new),
            Map.entry(Vector.class, Vector::new),
            Map.entry(Stack.class, Stack::new),
            Map.entry(Hashtable.class, Hashtable::new),
            Map.entry(WeakHashMap.class, WeakHashMap::new),
            Map.entry(CopyOnWriteArrayList.class, CopyOnWriteArrayList::new),
            Map.entry(CopyOnWriteArraySet.class, CopyOnWriteArraySet::new),
            Map.entry(ConcurrentHashMap.class, ConcurrentHashMap::new),
            Map.entry(ConcurrentHashMap.KeySetView.class, ConcurrentHashMap::newKeySet),
            Map.entry(ConcurrentLinkedQueue.class, ConcurrentLinkedQueue::new),
            Map.entry(ConcurrentLinkedDeque.class, ConcurrentLinkedDeque::new));

    private static final Map<Class<?>, IntFunction<Object>> BOUNDED = Map.of(
            ArrayBlockingQueue.class, ArrayBlockingQueue::new,
            LinkedBlockingQueue.class, LinkedBlockingQueue::new,
            LinkedBlockingDeque.class, LinkedBlockingDeque::new);

    private static final Class<?> LIFO_QUEUE =
            Collections.asLifoQueue(new ArrayDeque<>()).getClass();

    private EmptyContainers() {}

    static Supplier<Object> like(Object source, @Nullable KeyComparison keyRule) {
        Supplier<Object> plain = PLAIN.get(source.getClass());
        if (plain != null) {
            return plain;
        }
        Supplier<Object> recipe;
        if (source instanceof Map || source instanceof Set || keyRule != null) {
            recipe = keyed(source, keyRule != null ? keyRule : KeyComparison.BY_EQUALS);
        } else {
            recipe = source instanceof Queue<?> queue ? queue(queue) : ArrayList::new;
        }
        return Containers.isSynchronized(source) ? () -> synchronize(recipe.get()) : recipe;
    }

    /** The class itself, or its superclass if it is anonymous and adds nothing, as in {@code new ArrayList<>() {{ ... }}}. */
    static Class<?> plainClass(Class<?> type) {
        return KnownTypes.isJdk(type) || !isAnonymous(type) || addsMembers(type) ? type : type.getSuperclass();
    }

    /** After a shrinker, only the name shows it. */
    private static boolean isAnonymous(Class<?> type) {
        return type.isAnonymousClass() || type.getName().matches(".*\\$\\d+");
    }

    private static boolean addsMembers(Class<?> type) {
        TypeModel model = ReflectedType.of(type);
        return Stream.<Element>concat(model.fields().stream(), model.methods().stream())
                .anyMatch(member -> !member.isStatic());
    }

    static boolean isPriorityQueue(Class<?> type) {
        return DelayQueue.class.isAssignableFrom(type)
                || PriorityQueue.class.isAssignableFrom(type)
                || PriorityBlockingQueue.class.isAssignableFrom(type);
    }

    static boolean isLifoQueue(Class<?> type) {
        return type == LIFO_QUEUE;
    }

    private static Supplier<Object> keyed(Object source, KeyComparison rule) {
        if (source instanceof EnumMap<?, ?> map) {
            EnumMap<?, ?> empty = map.clone();
            empty.clear();
            return empty::clone;
        }
        if (source instanceof EnumSet<?> set) {
            EnumSet<?> empty = set.clone();
            empty.clear();
            return empty::clone;
        }
        if (source instanceof Properties properties) {
            // Only a clone has the defaults.
            Properties empty = (Properties) properties.clone();
            empty.clear();
            return empty::clone;
        }
        if (source instanceof ConcurrentNavigableMap) {
            return () -> new ConcurrentSkipListMap<>(rule.comparator());
        }
        if (source instanceof ConcurrentSkipListSet) {
            return () -> new ConcurrentSkipListSet<>(rule.comparator());
        }
        return source instanceof Map ? rule::newMap : rule::newSet;
    }

    private static Supplier<Object> queue(Queue<?> source) {
        if (SerialForm.wrappedBy(source) instanceof Queue<?> wrapped) {
            Supplier<Object> inner = like(wrapped, null);
            Supplier<Object> recipe =
                    isLifoQueue(source.getClass()) ? () -> Collections.asLifoQueue((Deque<?>) inner.get()) : inner;
            return inner instanceof Approximate ? new Approximate(recipe) : recipe;
        }
        Class<?> base = KnownTypes.jdkBaseOf(source.getClass());
        Supplier<Object> recipe = queueOfTheJdk(source, base);
        if (recipe == null) {
            // The view that reversed() gives of a deque is copied as an independent one, like any view.
            boolean isView = source instanceof Deque && base == source.getClass();
            return isView ? LinkedList::new : new Approximate(LinkedList::new);
        }
        return overridesBehaviour(source.getClass()) ? new Approximate(recipe) : recipe;
    }

    private static @Nullable Supplier<Object> queueOfTheJdk(Queue<?> source, Class<?> type) {
        if (type == PriorityQueue.class) {
            Comparator<?> order = ((PriorityQueue<?>) source).comparator();
            return () -> new PriorityQueue<>(order);
        }
        if (type == PriorityBlockingQueue.class) {
            Comparator<?> order = ((PriorityBlockingQueue<?>) source).comparator();
            return () -> new PriorityBlockingQueue<>(1, order);
        }
        IntFunction<Object> bounded = BOUNDED.get(type);
        if (bounded == null) {
            return PLAIN.get(type);
        }
        long room = ((BlockingQueue<?>) source).remainingCapacity();
        int capacity = (int) Math.min(Integer.MAX_VALUE, source.size() + room);
        return () -> bounded.apply(Math.max(1, capacity));
    }

    private static boolean overridesBehaviour(Class<?> type) {
        return !KnownTypes.isJdk(type)
                && ReflectedType.of(type).hierarchy().stream()
                        .filter(owner -> !owner.isPlatform())
                        .flatMap(owner -> owner.methods().stream())
                        .filter(method -> !method.name().equals("toString"))
                        .flatMap(method -> method.overridden().stream())
                        .anyMatch(overridden -> overridden.owner().isPlatform());
    }

    static Object synchronize(Object blank) {
        if (blank instanceof Map<?, ?> map) {
            return map instanceof NavigableMap<?, ?> sorted
                    ? Collections.synchronizedNavigableMap(sorted)
                    : Collections.synchronizedMap(map);
        }
        if (blank instanceof Set<?> set) {
            return set instanceof NavigableSet<?> sorted
                    ? Collections.synchronizedNavigableSet(sorted)
                    : Collections.synchronizedSet(set);
        }
        return blank instanceof List<?> list
                ? Collections.synchronizedList(list)
                : Collections.synchronizedCollection((Collection<?>) blank);
    }

    /** The nearest recipe for a queue whose kind cannot be made again. It does for serialization, but not for a copy. */
    record Approximate(Supplier<Object> recipe) implements Supplier<Object> {
        @Override
        public Object get() {
            return recipe.get();
        }
    }
}

package io.holdfast.test.freeze;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static io.holdfast.test.support.Contracts.suite;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.SortedMapTestSuiteBuilder;
import com.google.common.collect.testing.SortedSetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.TestStringSortedSetGenerator;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import io.holdfast.freeze.Freezable;
import io.holdfast.test.support.Tiers;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the frozen collections, and the views that they give, to the contracts that guava-testlib's suites test. Its
 * suites for serialization are left out, because a frozen collection is read back as a writable one.
 */
@Tag(Tiers.FULL)
class CollectionContractsIT {
    static class Holder implements Freezable {
        Collection<String> collection;
        List<String> list;
        Set<String> set;
        NavigableSet<String> sortedSet;
        Queue<String> queue;
        Deque<String> deque;
        Map<String, String> map;
        NavigableMap<String, String> sortedMap;
        Object any;
    }

    @TestFactory
    Stream<DynamicTest> sequences() {
        return Stream.of(
                suite("List", list(ArrayList::new), KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite("LinkedList", list(LinkedList::new), KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite("Collection", collection(), KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite("Deque", queue(items -> frozen(it -> it.deque = new ArrayDeque<>(items)).deque), KNOWN_ORDER),
                suite("PriorityQueue", queue(items -> frozen(it -> it.queue = new PriorityQueue<>(items)).queue)));
    }

    @TestFactory
    Stream<DynamicTest> sets() {
        return Stream.of(
                suite("HashSet", set(HashSet::new), ALLOWS_NULL_VALUES),
                suite("LinkedHashSet", set(LinkedHashSet::new), KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite("SortedSet", SortedSetTestSuiteBuilder.using(sortedSet(set -> set)), KNOWN_ORDER),
                suite(
                        "NavigableSet",
                        NavigableSetTestSuiteBuilder.using(sortedSet(set -> navigable(NavigableSet.class, set))),
                        KNOWN_ORDER));
    }

    @TestFactory
    Stream<DynamicTest> maps() {
        Feature<?> nullKeys = MapFeature.ALLOWS_NULL_KEYS;
        Feature<?> nullValues = MapFeature.ALLOWS_NULL_VALUES;
        Feature<?> nullQueries = MapFeature.ALLOWS_ANY_NULL_QUERIES;
        return Stream.of(
                suite("HashMap", map(HashMap::new), nullKeys, nullValues, nullQueries),
                suite("LinkedHashMap", map(LinkedHashMap::new), KNOWN_ORDER, nullKeys, nullValues, nullQueries),
                suite("ConcurrentHashMap", map(ConcurrentHashMap::new)),
                suite("SortedMap", SortedMapTestSuiteBuilder.using(sortedMap(map -> map)), KNOWN_ORDER, nullValues),
                suite(
                        "NavigableMap",
                        NavigableMapTestSuiteBuilder.using(sortedMap(map -> navigable(NavigableMap.class, map))),
                        KNOWN_ORDER,
                        nullValues));
    }

    @TestFactory
    Stream<DynamicTest> subclassesOfTheJdksCollections() {
        Function<List<String>, List<String>> linked = items -> ofItsClass(new LinkedList<>(items));
        return Stream.of(
                suite("ArrayList", list(items -> ofItsClass(new ArrayList<>(items))), KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite("LinkedList as a list", list(linked), KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite(
                        "LinkedList as a queue",
                        queue(items -> ofItsClass(new LinkedList<>(items))),
                        KNOWN_ORDER,
                        ALLOWS_NULL_VALUES),
                suite("ArrayDeque", queue(items -> ofItsClass(new ArrayDeque<>(items))), KNOWN_ORDER),
                suite("HashSet", set(items -> ofItsClass(new HashSet<>(items))), ALLOWS_NULL_VALUES),
                suite(
                        "LinkedHashSet",
                        set(items -> ofItsClass(new LinkedHashSet<>(items))),
                        KNOWN_ORDER,
                        ALLOWS_NULL_VALUES),
                suite(
                        "LinkedHashMap",
                        MapTestSuiteBuilder.using(new TestStringMapGenerator() {
                            @Override
                            protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                                return ofItsClass(filled(new LinkedHashMap<>(), entries));
                            }
                        }),
                        KNOWN_ORDER,
                        MapFeature.ALLOWS_NULL_KEYS,
                        MapFeature.ALLOWS_NULL_VALUES,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES));
    }

    @SuppressWarnings("unchecked")
    private static <T> T ofItsClass(T collection) {
        return (T) collection.getClass().cast(frozen(it -> it.any = collection).any);
    }

    private static Holder frozen(Consumer<Holder> setUp) {
        Holder holder = new Holder();
        setUp.accept(holder);
        holder.freeze();
        return holder;
    }

    private static ListTestSuiteBuilder<String> list(Function<List<String>, List<String>> source) {
        return ListTestSuiteBuilder.using(new TestStringListGenerator() {
            @Override
            protected List<String> create(String[] items) {
                return frozen(it -> it.list = source.apply(Arrays.asList(items))).list;
            }
        });
    }

    private static CollectionTestSuiteBuilder<String> collection() {
        return CollectionTestSuiteBuilder.using(new TestStringCollectionGenerator() {
            @Override
            protected Collection<String> create(String[] items) {
                return frozen(it -> it.collection = Collections.unmodifiableCollection(Arrays.asList(items)))
                        .collection;
            }
        });
    }

    private static QueueTestSuiteBuilder<String> queue(Function<List<String>, Queue<String>> frozen) {
        return QueueTestSuiteBuilder.using(new TestStringQueueGenerator() {
            @Override
            protected Queue<String> create(String[] items) {
                return frozen.apply(Arrays.asList(items));
            }
        });
    }

    private static SetTestSuiteBuilder<String> set(Function<List<String>, Set<String>> source) {
        return SetTestSuiteBuilder.using(new TestStringSetGenerator() {
            @Override
            protected Set<String> create(String[] items) {
                return frozen(it -> it.set = source.apply(Arrays.asList(items))).set;
            }
        });
    }

    private static MapTestSuiteBuilder<String, String> map(Supplier<Map<String, String>> source) {
        return MapTestSuiteBuilder.using(new TestStringMapGenerator() {
            @Override
            protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                return frozen(it -> it.map = filled(source.get(), entries)).map;
            }
        });
    }

    private static TestStringSortedSetGenerator sortedSet(UnaryOperator<NavigableSet<String>> shown) {
        return new TestStringSortedSetGenerator() {
            @Override
            protected SortedSet<String> create(String[] items) {
                return shown.apply(frozen(it -> it.sortedSet = new TreeSet<>(Arrays.asList(items))).sortedSet);
            }
        };
    }

    private static TestStringSortedMapGenerator sortedMap(UnaryOperator<NavigableMap<String, String>> shown) {
        return new TestStringSortedMapGenerator() {
            @Override
            protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
                return shown.apply(frozen(it -> it.sortedMap = filled(new TreeMap<>(), entries)).sortedMap);
            }
        };
    }

    /**
     * The navigable suites cast the result of {@code headSet(to)} and its kin, which is only promised to be sorted. This
     * gives them {@code headSet(to, false)} instead, and {@code navigableKeySet()} for {@code keySet()}. The sorted suites
     * test the short forms.
     */
    private static <T> T navigable(Class<?> type, T frozen) {
        InvocationHandler handler = (proxy, method, given) -> {
            boolean shortForm = method.getReturnType().getSimpleName().startsWith("Sorted");
            Object[] arguments = !shortForm
                    ? given
                    : given.length == 2
                            ? new Object[] {given[0], true, given[1], false}
                            : new Object[] {given[0], method.getName().startsWith("tail")};
            Method called = !shortForm
                    ? method
                    : Stream.of(type.getMethods())
                            .filter(other -> other.getName().equals(method.getName())
                                    && other.getParameterCount() == arguments.length)
                            .findFirst()
                            .orElseThrow();
            try {
                Object result = method.getName().equals("keySet")
                        ? ((NavigableMap<?, ?>) frozen).navigableKeySet()
                        : called.invoke(frozen, arguments);
                return result instanceof NavigableSet
                        ? navigable(NavigableSet.class, result)
                        : result instanceof NavigableMap ? navigable(NavigableMap.class, result) : result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        };
        @SuppressWarnings("unchecked")
        T proxy = (T) Proxy.newProxyInstance(null, new Class<?>[] {type}, handler);
        return proxy;
    }

    private static <M extends Map<String, String>> M filled(M map, Map.Entry<String, String>[] entries) {
        Stream.of(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
        return map;
    }
}

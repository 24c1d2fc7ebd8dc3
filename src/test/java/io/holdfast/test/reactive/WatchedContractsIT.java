package io.holdfast.test.reactive;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
import static com.google.common.collect.testing.features.CollectionFeature.GENERAL_PURPOSE;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.TestStringSortedSetGenerator;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.testers.MapEntrySetTester;
import io.holdfast.test.support.Contracts;
import io.holdfast.test.support.Tiers;
import java.lang.reflect.Method;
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
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the watched collections, and all their views, to the contracts that guava-testlib's suites test. After each test of
 * a suite, whatever that has done, the edits must have been computed, fired and tracked, and must be undone.
 */
@Tag(Tiers.FULL)
class WatchedContractsIT {
    private static final Feature<?> NULL_KEYS = MapFeature.ALLOWS_NULL_KEYS;
    private static final Feature<?> NULL_VALUES = MapFeature.ALLOWS_NULL_VALUES;
    private static final Feature<?> NULL_QUERIES = MapFeature.ALLOWS_ANY_NULL_QUERIES;

    private final List<Runnable> audits = new ArrayList<>();

    @TestFactory
    Stream<DynamicTest> sequences() {
        Feature<?>[] ofLists = {
            ListFeature.GENERAL_PURPOSE, ALLOWS_NULL_VALUES, SERIALIZABLE, FAILS_FAST_ON_CONCURRENT_MODIFICATION
        };
        return Stream.of(
                suite("ArrayList", list(ArrayList::new), ofLists),
                suite("LinkedList", list(LinkedList::new), ofLists),
                suite("Vector", list(Vector::new), ofLists),
                suite("Collection", collection(), GENERAL_PURPOSE, KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite("ArrayDeque", queue(ArrayDeque::new), GENERAL_PURPOSE, KNOWN_ORDER),
                suite(
                        "LinkedList as a queue",
                        queue(LinkedList::new),
                        GENERAL_PURPOSE,
                        KNOWN_ORDER,
                        ALLOWS_NULL_VALUES),
                suite("BlockingQueue", queue(LinkedBlockingQueue::new), GENERAL_PURPOSE, KNOWN_ORDER),
                suite("PriorityQueue", queue(PriorityQueue::new), GENERAL_PURPOSE));
    }

    @TestFactory
    Stream<DynamicTest> sets() {
        return Stream.of(
                suite("HashSet", set(HashSet::new), GENERAL_PURPOSE, ALLOWS_NULL_VALUES, SERIALIZABLE),
                suite("LinkedHashSet", set(LinkedHashSet::new), GENERAL_PURPOSE, KNOWN_ORDER, ALLOWS_NULL_VALUES),
                suite("TreeSet", sortedSet(), GENERAL_PURPOSE, KNOWN_ORDER));
    }

    @TestFactory
    Stream<DynamicTest> maps() {
        Feature<?> all = MapFeature.GENERAL_PURPOSE;
        return Stream.of(
                suite(
                        "HashMap",
                        MapTestSuiteBuilder.using(map(HashMap::new)),
                        all,
                        SUPPORTS_ITERATOR_REMOVE,
                        SERIALIZABLE,
                        NULL_KEYS,
                        NULL_VALUES,
                        NULL_QUERIES),
                suite(
                        "LinkedHashMap",
                        MapTestSuiteBuilder.using(map(LinkedHashMap::new)),
                        all,
                        SUPPORTS_ITERATOR_REMOVE,
                        KNOWN_ORDER,
                        NULL_KEYS,
                        NULL_VALUES,
                        NULL_QUERIES),
                suite("ConcurrentSkipListMap", concurrentMap(), all, SUPPORTS_ITERATOR_REMOVE),
                suite("TreeMap", sortedMap(), all, SUPPORTS_ITERATOR_REMOVE, KNOWN_ORDER, NULL_VALUES));
    }

    private DynamicTest suite(String name, FeatureSpecificTestSuiteBuilder<?, ?> builder, Feature<?>... features) {
        builder.withTearDown(() -> {
            List<Runnable> due = List.copyOf(audits);
            audits.clear();
            due.forEach(Runnable::run);
        });
        return Contracts.suite(name, builder, features);
    }

    private Watched watched(Consumer<Watched> filling) {
        Watched watched = new Watched();
        filling.accept(watched);
        watched.acceptChanges();
        String original = watched.text();
        List<Object> fired = new ArrayList<>();
        watched.addPropertyChangeListener(event -> fired.add(event.getNewValue()));
        audits.add(() -> {
            String now = watched.textAfresh();
            assertThat(watched.text()).isEqualTo(now);
            if (!sorted(now).equals(sorted(original))) {
                assertThat(watched.changes()).hasSize(1);
                assertThat(sorted("[" + fired.get(fired.size() - 1) + ", []]")).isEqualTo(sorted(now));
            }
            watched.rejectChanges();
            assertThat(sorted(watched.text())).isEqualTo(sorted(original));
        });
        return watched;
    }

    /** Hashed collections may change their order. */
    private static List<Integer> sorted(String text) {
        return text.chars().sorted().boxed().toList();
    }

    private ListTestSuiteBuilder<String> list(Function<List<String>, List<String>> kind) {
        return ListTestSuiteBuilder.using(new TestStringListGenerator() {
            @Override
            protected List<String> create(String[] items) {
                return watched(it -> it.list = kind.apply(Arrays.asList(items))).list;
            }
        });
    }

    private CollectionTestSuiteBuilder<String> collection() {
        return CollectionTestSuiteBuilder.using(new TestStringCollectionGenerator() {
            @Override
            protected Collection<String> create(String[] items) {
                return watched(it -> it.collection = new ArrayList<>(Arrays.asList(items))).collection;
            }
        });
    }

    private QueueTestSuiteBuilder<String> queue(Function<List<String>, Queue<String>> kind) {
        return QueueTestSuiteBuilder.using(new TestStringQueueGenerator() {
            @Override
            protected Queue<String> create(String[] items) {
                return watched(it -> it.queue = kind.apply(Arrays.asList(items))).queue;
            }
        });
    }

    private SetTestSuiteBuilder<String> set(Function<List<String>, Set<String>> kind) {
        return SetTestSuiteBuilder.using(new TestStringSetGenerator() {
            @Override
            protected Set<String> create(String[] items) {
                return watched(it -> it.set = kind.apply(Arrays.asList(items))).set;
            }
        });
    }

    private NavigableSetTestSuiteBuilder<String> sortedSet() {
        return NavigableSetTestSuiteBuilder.using(new TestStringSortedSetGenerator() {
            @Override
            protected SortedSet<String> create(String[] items) {
                return (SortedSet<String>) watched(it -> it.set = new TreeSet<>(Arrays.asList(items))).set;
            }
        });
    }

    private TestStringMapGenerator map(Supplier<Map<String, String>> kind) {
        return new TestStringMapGenerator() {
            @Override
            protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                return filled(kind.get(), entries);
            }
        };
    }

    private MapTestSuiteBuilder<String, String> concurrentMap() {
        return ConcurrentMapTestSuiteBuilder.using(map(ConcurrentSkipListMap::new))
                .suppressing(settersOfEntries());
    }

    private NavigableMapTestSuiteBuilder<String, String> sortedMap() {
        return NavigableMapTestSuiteBuilder.using(new TestStringSortedMapGenerator() {
            @Override
            protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
                return (SortedMap<String, String>) filled(new TreeMap<>(), entries);
            }
        });
    }

    private Map<String, String> filled(Map<String, String> map, Map.Entry<String, String>[] entries) {
        for (Map.Entry<String, String> entry : entries) {
            map.put(entry.getKey(), entry.getValue());
        }
        return watched(it -> it.map = map).map;
    }

    /** The entries of a skip list refuse {@code setValue}. */
    private static List<Method> settersOfEntries() {
        return Stream.of(MapEntrySetTester.class.getMethods())
                .filter(test -> test.getName().contains("SetValue"))
                .toList();
    }
}

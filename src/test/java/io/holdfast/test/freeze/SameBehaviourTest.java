package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.EvictingQueue;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.sun.net.httpserver.Headers;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A frozen or copied collection behaves as its source did, or it is refused. */
@SuppressWarnings("serial")
class SameBehaviourTest {
    static class Box implements Freezable {
        Map<String, ?> map;
        Collection<?> collection;
        Queue<Object> queue;
    }

    static class Lower extends LinkedHashMap<String, String> {
        Lower() {
            put("accept", "v");
        }

        @Override
        public String get(Object key) {
            return super.get(key instanceof String text ? text.toLowerCase(Locale.ROOT) : key);
        }

        @Override
        public boolean containsKey(Object key) {
            return get(key) != null;
        }
    }

    static class Defaulting extends TreeMap<String, String> {
        @Override
        public String get(Object key) {
            return "v";
        }
    }

    static class LastTwo extends ArrayDeque<Object> {
        @Override
        public boolean add(Object element) {
            return (size() < 2 || poll() != null) && super.add(element);
        }
    }

    record Job(long hours) implements Delayed {
        @Override
        public long getDelay(TimeUnit unit) {
            return unit.convert(hours, TimeUnit.HOURS);
        }

        @Override
        public int compareTo(Delayed other) {
            return Long.compare(hours, ((Job) other).hours);
        }
    }

    static Stream<Named<Consumer<Box>>> ownLookUps() {
        Headers headers = new Headers();
        headers.add("accept", "v");
        return Stream.of(
                Named.of("bare", box -> box.map = new Lower()),
                Named.of("unmodifiable", box -> box.map = Collections.unmodifiableMap(new Lower())),
                Named.of(
                        "twice",
                        box -> box.map = Collections.synchronizedMap(Collections.unmodifiableMap(new Lower()))),
                Named.of("checked", box -> box.map = Collections.checkedMap(new Lower(), String.class, String.class)),
                Named.of("empty", box -> box.map = Collections.unmodifiableMap(new Defaulting())),
                Named.of("sorted", box -> box.map = new Defaulting()),
                Named.of("Headers", box -> box.map = headers),
                Named.of("keys", box -> box.collection = new Lower().keySet()),
                Named.of(
                        "wrapped keys",
                        box -> box.collection = Collections.unmodifiableCollection(new Lower().keySet())));
    }

    @ParameterizedTest
    @MethodSource("ownLookUps")
    void aLookUpThatACopyWouldLoseIsRefused(Consumer<Box> setUp) {
        Box box = new Box();
        setUp.accept(box);

        assertThatThrownBy(box::freeze).hasMessageContaining("has its own way to compare keys");
        assertThatThrownBy(() -> Copies.thawed(box)).hasMessageEndingWith("[cannot-copy]");
    }

    static Stream<Map<String, String>> caseless() {
        TreeMap<String, String> tree = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        tree.put("accept", "v");
        return Stream.of(
                tree,
                tree.headMap("z"),
                tree.descendingMap(),
                new ConcurrentSkipListMap<>(tree).headMap("z"),
                ImmutableSortedMap.copyOfSorted(tree),
                Copies.<Map<String, String>>frozen(Collections.synchronizedMap(tree)));
    }

    @ParameterizedTest
    @MethodSource("caseless")
    void aComparatorIsKeptBehindAWrapper(Map<String, String> map) {
        Box box = new Box();
        box.map = Collections.unmodifiableMap(map);
        box.collection = Collections.unmodifiableCollection(map.keySet());
        Box thawed = Copies.thawed(box);

        box.freeze();

        assertThat(Stream.of(box, thawed))
                .allMatch(it -> it.map.get("ACCEPT").equals("v") && it.collection.contains("ACCEPT"));
    }

    static Stream<Map<String, ?>> ordinary() {
        Map<String, Integer> one = Map.of("a", 1);
        return Stream.of(
                one,
                Map.of("a", 1, "b", 2),
                ImmutableMap.copyOf(one),
                new HashMap<>(one),
                new HashMap<>(one) {},
                new Hashtable<>(one),
                new WeakHashMap<>(one),
                new ConcurrentHashMap<>(one),
                new HashMap<>(),
                System.getenv());
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void anOrdinaryMapPassesBehindAWrapperAndSoDoItsKeys(Map<String, ?> map) {
        Box box = new Box();
        box.map = Collections.unmodifiableMap(map);
        box.collection = map.keySet();

        box.freeze();

        assertThat(box.map.equals(map) && box.collection.equals(map.keySet())).isTrue();
    }

    @Test
    void everyFrozenCollectionAndViewKeepsItsOrderInAParallelStream() {
        List<Integer> numbers = IntStream.range(0, 5000).boxed().toList();
        Map<Integer, Integer> linked = new LinkedHashMap<>();
        numbers.forEach(number -> linked.put(number, number));
        List<Collection<?>> all = new ArrayList<>();
        for (Map<?, ?> map : List.of(Copies.frozen(linked), Copies.<Map<?, ?>>frozen(new TreeMap<>(linked)))) {
            all.addAll(List.of(map.keySet(), map.values(), map.entrySet()));
        }
        all.add(Copies.<Collection<?>>frozen(new ArrayDeque<>(numbers)));
        all.add(Copies.frozen(linked.values()));

        assertThat(all).allSatisfy(collection -> {
            assertThat(collection.spliterator().hasCharacteristics(Spliterator.ORDERED))
                    .isTrue();
            assertThat(collection.parallelStream()
                            .skip(1000)
                            .findFirst()
                            .orElseThrow()
                            .toString())
                    .startsWith("1000");
        });
    }

    @Test
    void aLinkedListInAQueueFieldStillEqualsItsTwin() {
        Queue<Object> twin = new LinkedList<>(List.of("a"));
        Box box = new Box();
        box.queue = new LinkedList<>(twin);

        box.freeze();

        assertThat(box.queue.equals(twin) && twin.equals(box.queue)).isTrue();
        assertThat(box.queue).hasSameHashCodeAs(twin);
        assertThatThrownBy(box.queue::poll).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aCopyOfADelayQueueStillDelays() {
        class Jobs implements Freezable {
            Queue<Job> later = new DelayQueue<>(List.of(new Job(2), new Job(1)));
        }

        for (Jobs copy : List.of(Copies.thawed(new Jobs()), Copies.thawed(Copies.frozen(new Jobs())))) {
            assertThat(copy.later.poll()).isNull();
            assertThat(copy.later.peek()).isEqualTo(new Job(1));
        }
    }

    static Stream<Queue<Object>> keptQueues() {
        return Stream.of(
                new LinkedTransferQueue<>(),
                new ArrayBlockingQueue<>(1),
                Collections.asLifoQueue(new LinkedBlockingDeque<>(1)),
                EvictingQueue.create(1));
    }

    @ParameterizedTest
    @MethodSource("keptQueues")
    void aCopyOfAQueueKeepsItsKind(Queue<Object> queue) {
        Box box = new Box();
        box.queue = queue;

        Queue<Object> copy = Copies.thawed(box).queue;
        Stream.of(queue, copy).forEach(each -> Stream.of(1, 2).forEach(each::offer));

        assertThat(copy).hasSameClassAs(queue).containsExactlyElementsOf(queue);
    }

    @Test
    void aSubclassOfAQueueIsStillCopiedWhereItsKindCannotMatter() {
        class Holder {
            List<String> list = new LinkedList<>(List.of("a")) {
                @Override
                public String peek() {
                    return "other";
                }
            };
            Queue<Integer> queue = new PriorityQueue<>(List.of(2, 1)) {
                int total;
            };
        }

        Holder copy = Copies.thawed(new Holder());

        assertThat(copy.list).containsExactly("a");
        assertThat(copy.queue).isExactlyInstanceOf(PriorityQueue.class).containsExactly(1, 2);
    }

    static Stream<Queue<Object>> lostQueues() {
        return Stream.of(new SynchronousQueue<>(), new LastTwo());
    }

    @ParameterizedTest
    @MethodSource("lostQueues")
    void aQueueWhoseKindCannotBeKeptIsNotCopied(Queue<Object> queue) {
        Box box = new Box();
        box.queue = queue;

        assertThatThrownBy(() -> Copies.thawed(box)).hasMessageContainingAll("Box.queue", "[cannot-copy]");
        box.freeze();
        assertThatThrownBy(() -> Copies.thawed(box))
                .hasMessageContaining(queue.getClass().getSimpleName());
    }
}

package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.EvictingQueue;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import io.holdfast.MisuseException;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Shallow;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Threads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Who can reach a watched collection, and what other code takes it for. */
class WatchedCollectionTest {
    private final Watched watched = new Watched();

    @Test
    void aReferenceFromBeforeTheAssignmentCannotChangeTheField() {
        List<String> given = new ArrayList<>(List.of("a"));
        Map<String, String> map = new HashMap<>();
        watched.list = given;
        watched.collection = Collections.unmodifiableList(given);
        watched.set = map.keySet();

        given.add("b");
        map.put("c", "d");

        assertThat(watched.textAfresh()).isEqualTo("[[a], [a], [], []]");
        assertThatThrownBy(watched.collection::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Reactive
    static class Basket {
        final List<String> items;

        Basket(List<String> items) {
            this.items = items;
        }
    }

    @Test
    void norCanOneThatAConstructorGotForAFinalField() {
        List<String> given = new ArrayList<>();
        Basket first = new Basket(given);
        Basket second = new Basket(first.items);

        given.add("a");
        first.items.add("b");

        assertThat(List.of(given, first.items, second.items)).hasToString("[[a], [b], []]");
    }

    @Test
    void aViewOfAReplacedCollectionIsPlainUntilItIsPutBack() {
        watched.list = new ArrayList<>();
        List<String> earlier = watched.list;
        watched.list = new ArrayList<>();
        watched.acceptChanges();

        earlier.add("a");
        assertThat(watched.changes()).isEmpty();
        assertThat(watched.text()).isEqualTo("[[], []]");

        watched.list = earlier;
        earlier.add("b");
        assertThat(watched.list).isSameAs(earlier);
        assertThat(watched.text()).isEqualTo("[[a, b], []]");
    }

    @Test
    @SuppressWarnings("serial")
    void theCopyBehavesAsTheAssignedCollectionDid() {
        watched.set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        watched.queue = new ArrayBlockingQueue<>(1);
        watched.map = new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
                return size() > 1;
            }
        };
        watched.text();

        watched.set.addAll(List.of("b", "A", "a"));
        watched.queue.offer("x");
        watched.queue.offer("y");
        watched.map.put("old", "1");
        watched.text();
        watched.map.put("new", "1");

        assertThat(watched.text()).isEqualTo("[[A, b], [x], {new=1}, []]");
        assertThat(watched.set).isInstanceOf(NavigableSet.class);
        assertThat(watched.always).isInstanceOf(RandomAccess.class).isSameAs(watched.always);
    }

    @Test
    void aCollectionThatCannotBeCopiedIsRefused() {
        assertThatThrownBy(() -> watched.queue = EvictingQueue.create(2))
                .isInstanceOf(MisuseException.class)
                .hasMessageContainingAll("Watched.queue is assigned a EvictingQueue", "Assign a collection of the JDK");
        assertThat(watched.queue).isNull();
    }

    @Test
    void lockingTheViewOfASynchronizedListKeepsOtherThreadsOut() {
        watched.list = Collections.synchronizedList(new ArrayList<>());
        Thread adder = new Thread(() -> watched.list.add("a"));

        synchronized (watched.list) {
            adder.start();
            while (adder.isAlive() && adder.getState() != Thread.State.BLOCKED) {
                Thread.yield();
            }
            assertThat(watched.list).isEmpty();
        }

        Threads.elsewhere(() -> {
            adder.join();
            return null;
        });
        assertThat(watched.list).containsExactly("a");
    }

    @Test
    void anEntryEditsTheFieldHoweverItWasReached() {
        watched.map = new HashMap<>(Map.of("k", ""));
        Set<Map.Entry<String, String>> entries = watched.map.entrySet();
        List<Consumer<Consumer<Map.Entry<String, String>>>> ways = List.of(
                entries::forEach,
                action -> entries.stream().forEach(action),
                action -> entries.spliterator().tryAdvance(action),
                action -> entries.iterator().forEachRemaining(action),
                action -> new ArrayList<>(entries).forEach(action),
                action -> entries.removeIf(entry -> {
                    action.accept(entry);
                    return false;
                }));

        for (var way : ways) {
            String before = watched.text();
            way.accept(entry -> entry.setValue(entry.getValue() + "+"));
            assertThat(watched.text()).isNotEqualTo(before).isEqualTo(watched.textAfresh());
        }
    }

    @Test
    void serializationWritesPlainCollections() throws Exception {
        watched.always.add("a");
        watched.map = new TreeMap<>(Map.of("k", "v"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(watched);
            out.writeObject(watched.map);
        }
        assertThat(bytes.toString(StandardCharsets.ISO_8859_1)).doesNotContain("Proxy", "holdfast.internal.coll");

        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Watched copy = (Watched) in.readObject();
            Map<?, ?> map = (Map<?, ?>) in.readObject();
            assertThat(map).isExactlyInstanceOf(TreeMap.class);
            map.clear();

            copy.text();
            copy.always.add("b");
            assertThat(copy.text()).isEqualTo("[{k=v}, [a, b]]");
            assertThat(copy.changes()).hasSize(1);
        }
    }

    @Reactive
    static class Sharing implements Freezable {
        @Shallow
        List<String> items = new ArrayList<>();

        Object alias = items;
    }

    @Test
    void aCloneAndACopyGetCollectionsOfTheirOwn() throws Exception {
        watched.always.add("a");
        for (Watched copy : List.of(watched.clone(), Copies.thawed(watched))) {
            copy.text();
            copy.always.add("b");
            assertThat(List.of(watched.text(), copy.text())).containsExactly("[[a]]", "[[a, b]]");
        }
        assertThat(Copies.thawed(watched.always))
                .isExactlyInstanceOf(ArrayList.class)
                .containsExactly("a");

        Sharing original = new Sharing();
        Sharing copy = Copies.thawed(original);
        original.items.add("a");
        assertThat(copy.items).isEmpty();
        assertThat(copy.alias).isExactlyInstanceOf(ArrayList.class);
    }

    @Test
    void aFreezeLeavesNoWayIn() {
        watched.always.add("a");
        List<String> earlier = watched.always;
        String text = watched.text();

        watched.freeze();
        earlier.add("b");

        assertThat(watched.text()).isSameAs(text).isEqualTo(watched.textAfresh());
        assertThatThrownBy(() -> watched.always.add("c")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(watched::rejectChanges).isInstanceOf(FrozenException.class);
        assertThat(watched.always).containsExactly("a");
    }

    @Reactive
    static class Catalog implements Freezable, Cloneable {
        Map<String, Integer> prices = new TreeMap<>();
        final Map<String, Integer> shown = Collections.unmodifiableMap(prices);
        final Set<String> names = prices.keySet();

        @Computed
        String text() {
            return shown + " " + names;
        }

        @Override
        public Catalog clone() throws CloneNotSupportedException {
            return (Catalog) super.clone();
        }
    }

    @Test
    void aViewOfAnInputStaysLiveInAnotherField() throws Exception {
        Catalog catalog = new Catalog();
        Map<String, Integer> prices = catalog.prices;
        catalog.text();

        prices.putAll(Map.of("tea", 3, "milk", 1));
        assertThat(catalog.text()).isEqualTo("{milk=1, tea=3} [milk, tea]");

        catalog.prices = new TreeMap<>();
        catalog.text();
        catalog.names.remove("milk");
        assertThat(catalog.text()).isEqualTo("{tea=3} [tea]");
        assertThat(List.of(catalog.clone().text(), Copies.thawed(catalog).text()))
                .containsOnly(catalog.text());

        catalog.freeze();
        prices.clear();
        assertThat(catalog.text()).isEqualTo("{tea=3} [tea]");
    }

    @Test
    @EnabledForJreRange(minVersion = 21)
    void theSequencedMethodsOfLaterJdksAreWatched() throws Exception {
        Class<?> sequence = Class.forName("java.util.SequencedCollection");
        Class<?> sequencedMap = Class.forName("java.util.SequencedMap");
        watched.list = new LinkedList<>(List.of("a"));
        watched.queue = new LinkedList<>(List.of("a"));
        watched.set = new LinkedHashSet<>(List.of("a", "b"));
        watched.map = new LinkedHashMap<>(Map.of("k", "v"));
        List<Callable<?>> edits = List.of(
                () -> sequence.getMethod("addLast", Object.class)
                        .invoke(sequence.getMethod("reversed").invoke(watched.list), "b"),
                () -> sequence.getMethod("removeFirst")
                        .invoke(Deque.class.getMethod("reversed").invoke(watched.queue)),
                () -> sequence.getMethod("addFirst", Object.class).invoke(watched.set, "b"),
                () -> sequencedMap
                        .getMethod("putFirst", Object.class, Object.class)
                        .invoke(watched.map, "j", "v"),
                () -> Map.Entry.class
                        .getMethod("setValue", Object.class)
                        .invoke(
                                sequence.getMethod("getLast")
                                        .invoke(sequencedMap
                                                .getMethod("sequencedEntrySet")
                                                .invoke(watched.map)),
                                "w"));

        for (Callable<?> edit : edits) {
            String before = watched.text();
            edit.call();
            assertThat(watched.text()).isNotEqualTo(before);
        }

        assertThat(watched.text()).isEqualTo("[[b, a], [b, a], [], {j=v, k=w}, []]");
    }

    @Test
    void guavasCollectionsAndViewsWorkOnBothSides() {
        ListMultimap<String, String> source = ArrayListMultimap.create();
        source.put("k", "a");
        watched.list = source.get("k");
        watched.set = ImmutableSet.of("s");
        watched.acceptChanges();
        watched.text();

        source.put("k", "unseen");
        Iterables.addAll(watched.list, Lists.reverse(List.of("c", "b")));
        Iterables.removeIf(Lists.reverse(watched.list), "a"::equals);

        assertThat(watched.text()).isEqualTo("[[b, c], [s], []]");
        watched.rejectChanges();
        assertThat(watched.text()).isEqualTo("[[a], [s], []]");
    }
}

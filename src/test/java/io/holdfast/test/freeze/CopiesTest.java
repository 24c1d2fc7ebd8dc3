package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CopiesTest {
    static class Item implements Freezable {
        static int constructed;
        final String name;
        final List<Item> parts = new ArrayList<>();
        Collection<Object> bag;
        Map<Object, Object> map;
        Object any;
        int count;

        @Shallow
        Object shared;

        @Mutable
        Object scratch;

        Item(String name) {
            this.name = name;
            constructed++;
        }
    }

    static class Tree {
        final Leaf leaf = new Leaf();

        class Leaf {
            int colour;

            Tree tree() {
                return Tree.this;
            }
        }
    }

    record Link(Item item, List<Object> more) {}

    record Defensive(List<Object> items) {
        Defensive {
            items = List.copyOf(items);
        }
    }

    @Immutable
    static class Constant {
        final List<String> names = new ArrayList<>();
    }

    @Test
    void aFrozenCopyLeavesTheOriginalWritable() {
        Item original = new Item("a");
        original.parts.add(new Item("b"));
        int constructed = Item.constructed;

        Item copy = Copies.frozen(original);
        original.parts.get(0).count = 1;
        original.parts.clear();

        assertThat(Item.constructed).isEqualTo(constructed);
        assertThat(copy.parts).singleElement().matches(part -> part.name.equals("b") && part.count == 0);
        assertThatThrownBy(() -> copy.parts.get(0).count = 1).isInstanceOf(FrozenException.class);
        assertThatThrownBy(copy.parts::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aThawedCopyIsWritableInDepthAndTheOriginalStaysFrozen() {
        Item original = new Item("a");
        original.parts.add(new Item("b"));
        original.bag = List.of(Set.of("x"));
        original.freeze();

        Item copy = Copies.thawed(original);
        copy.parts.get(0).count = 1;
        copy.parts.add(copy);
        ((Set<?>) copy.bag.iterator().next()).clear();

        assertThat(copy.isFrozen()).isFalse();
        assertThat(original.parts).singleElement().matches(part -> part.isFrozen() && part.count == 0);
        assertThat(original.bag).containsExactly(Set.of("x"));
    }

    @Test
    void sharingAndCyclesAreKeptThroughRecordsAndOptionals() {
        Item root = new Item("root");
        Item shared = new Item("shared");
        Link link = new Link(shared, List.of(root));
        root.parts.addAll(List.of(shared, shared));
        root.any = link;
        shared.any = Optional.of(new Link(root, List.of(link)));

        for (Item copy : List.of(Copies.thawed(root), Copies.frozen(root))) {
            Link linkCopy = (Link) copy.any;
            Link back = (Link) ((Optional<?>) linkCopy.item().any).orElseThrow();
            assertThat(copy.parts.get(0))
                    .isNotSameAs(shared)
                    .isSameAs(copy.parts.get(1))
                    .isSameAs(linkCopy.item());
            assertThat(back.item()).isSameAs(copy).isSameAs(linkCopy.more().get(0));
            assertThat(back.more().get(0)).isSameAs(linkCopy);
        }
    }

    @Test
    void aRecordThatCopiesItsListGetsItFilled() {
        Item item = new Item("a");

        Defensive copy = Copies.thawed(new Defensive(List.of(item, new Defensive(List.of(item)))));

        assertThat(copy.items()).hasSize(2);
        assertThat(copy.items().get(0))
                .isNotSameAs(item)
                .isSameAs(((Defensive) copy.items().get(1)).items().get(0));
    }

    @Test
    void aRecordThatWouldLoseACyclicListIsRefused() {
        Item item = new Item("a");
        Defensive record = new Defensive(List.of(item));
        item.any = record;

        assertThat(((Item) Copies.thawed(record).items().get(0)).any).isInstanceOf(Defensive.class);
        assertThatThrownBy(() -> Copies.thawed(record.items())).hasMessageContaining("leads back to its record");
    }

    static class Key implements Freezable {
        final List<String> words = new ArrayList<>();
        Set<Key> peers = new HashSet<>();

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && words.equals(key.words);
        }

        @Override
        public int hashCode() {
            return words.hashCode();
        }
    }

    @Test
    void keysInACycleAreFoundInTheCopy() {
        class Late extends Key {
            final List<String> more = new ArrayList<>(List.of("late"));

            @Override
            public boolean equals(Object other) {
                return other == this;
            }

            @Override
            public int hashCode() {
                return more.hashCode();
            }
        }
        Key key = new Late();
        key.peers.add(key);

        for (Key copy : List.of(Copies.thawed(key), Copies.frozen(key))) {
            assertThat(copy.peers.contains(copy)).isTrue();
        }
    }

    static Stream<Collection<?>> collections() {
        List<String> words = List.of("b", "a");
        PriorityQueue<String> priority = new PriorityQueue<>(Comparator.reverseOrder());
        priority.addAll(words);
        return Stream.of(
                new ArrayList<>(words),
                new LinkedList<>(words),
                new ArrayDeque<>(words),
                new HashSet<>(words),
                new TreeSet<>(words),
                new ConcurrentSkipListSet<>(words),
                new CopyOnWriteArrayList<>(words),
                new ArrayBlockingQueue<>(2, false, words),
                Collections.synchronizedList(new ArrayList<>(words)),
                Collections.synchronizedSet(new HashSet<>(words)),
                Collections.synchronizedNavigableSet(new TreeSet<>(words)),
                new LinkedBlockingQueue<>(words),
                new LinkedBlockingDeque<>(words),
                new PriorityBlockingQueue<>(words),
                EnumSet.of(DayOfWeek.MONDAY),
                priority);
    }

    @ParameterizedTest
    @MethodSource("collections")
    void aThawedCollectionIsOfItsOldKindEvenAfterAFreeze(Collection<Object> collection) {
        Item item = new Item("a");
        item.bag = collection;

        for (Item copy : List.of(Copies.thawed(item), Copies.thawed(Copies.frozen(item)))) {
            assertThat(copy.bag)
                    .isNotSameAs(collection)
                    .hasSameClassAs(collection)
                    .containsExactlyElementsOf(collection);
        }
    }

    static Stream<Map<?, ?>> maps() {
        Map<String, Integer> entries = Map.of("a", 1, "b", 2);
        return Stream.of(
                new HashMap<>(entries),
                new TreeMap<>(entries),
                new ConcurrentSkipListMap<>(entries),
                Collections.synchronizedMap(new HashMap<>(entries)),
                Collections.synchronizedNavigableMap(new TreeMap<>(entries)));
    }

    @ParameterizedTest
    @MethodSource("maps")
    void aThawedMapIsOfItsOldKindEvenAfterAFreeze(Map<Object, Object> map) {
        Item item = new Item("a");
        item.map = map;

        for (Item copy : List.of(Copies.thawed(item), Copies.thawed(Copies.frozen(item)))) {
            assertThat(copy.map).isNotSameAs(map).hasSameClassAs(map).isEqualTo(map);
        }
    }

    @Test
    void smallMutableValuesOfTheJdkAreCopied() {
        List<Object> values = List.of(
                Calendar.getInstance(),
                BitSet.valueOf(new long[] {5}),
                new AtomicBoolean(true),
                new AtomicInteger(3),
                Map.entry("key", new StringBuilder("text")));
        Item item = new Item("a");

        for (Object value : values) {
            item.any = value;
            assertThat(Copies.thawed(item).any).isNotSameAs(value).hasToString(value.toString());
        }
    }

    @Test
    void anInnerObjectBelongsToTheCopyOfItsEnclosingOne() {
        Tree tree = new Tree();

        Tree copy = Copies.thawed(tree);

        assertThat(copy.leaf.tree()).isSameAs(copy);
    }

    @Test
    void anAccessOrderedMapStaysOne() {
        Item item = new Item("a");
        item.map = new LinkedHashMap<>(4, 1, true);
        item.map.put("a", 1);
        item.map.put("b", 2);

        Item copy = Copies.thawed(item);
        copy.map.get("a");

        assertThat(copy.map.keySet()).containsExactly("b", "a");
        assertThat(item.map.keySet()).containsExactly("a", "b");
    }

    @Test
    void shallowAndImmutableValuesAreSharedAndMutableOnesCopiedWherePossible() {
        Item item = new Item("a");
        item.shared = new ArrayList<>();
        item.any = new Constant();
        item.scratch = new HashMap<>();
        item.parts.add(new Item("b"));
        item.parts.get(0).scratch = new Random(1);

        for (Item copy : List.of(Copies.thawed(item), Copies.frozen(item))) {
            assertThat(copy.shared).isSameAs(item.shared);
            assertThat(copy.any).isSameAs(item.any);
            assertThat(copy.scratch).isNotSameAs(item.scratch).isInstanceOf(HashMap.class);
            assertThat(copy.parts.get(0).scratch).isSameAs(item.parts.get(0).scratch);
        }
    }

    @Test
    void arraysDatesAndPlainObjectsCanBeThawedButNotFrozen() {
        class Plain {
            int[] numbers = {1};
            Date[] dates = {new Date(1)};
        }
        Item item = new Item("a");
        Plain plain = new Plain();
        item.any = plain;

        Plain copy = (Plain) Copies.thawed(item).any;
        plain.numbers[0] = 2;
        plain.dates[0].setTime(2);

        assertThat(copy.numbers).containsExactly(1);
        assertThat(copy.dates).containsExactly(new Date(1));
        assertThatThrownBy(() -> Copies.frozen(item)).hasMessageStartingWith("CopiesTest.Item.any cannot be frozen");
        assertThat(item.isFrozen()).isFalse();
    }

    @Test
    void whatCannotBeCopiedIsRefusedByItsPath() {
        Item item = new Item("a");
        item.parts.add(new Item("b"));
        item.parts.get(0).any = new Random(1);

        assertThatThrownBy(() -> Copies.thawed(item))
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("CopiesTest.Item.parts[0].any cannot be copied: its class, Random,");
    }

    @Test
    void anImmutableObjectHasNoThawedCopy() {
        Constant constant = new Constant();

        assertThat(Copies.frozen(constant)).isSameAs(constant);
        assertThatThrownBy(() -> Copies.thawed(constant)).hasMessageEndingWith("[cannot-copy]");
    }

    @Test
    void aCollectionCanBeTheRoot() {
        List<Item> items = new ArrayList<>(List.of(new Item("a")));

        List<Item> copy = Copies.frozen(items);

        assertThat(copy).singleElement().matches(Item::isFrozen);
        assertThatThrownBy(copy::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThat(items.get(0).isFrozen()).isFalse();
    }

    @Test
    void aLongChainIsCopiedWithoutRecursion() {
        Object first = null;
        for (int i = 0; i < 100_000; i++) {
            Item item = new Item("link");
            item.any = first;
            first = new Link(item, List.of());
        }

        int length = 0;
        for (Link link = (Link) Copies.frozen(first); link != null; link = (Link) link.item().any) {
            length += link.item().isFrozen() ? 1 : 0;
        }

        assertThat(length).isEqualTo(100_000);
    }
}

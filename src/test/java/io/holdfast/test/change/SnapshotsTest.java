package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.test.support.Bypass;
import java.beans.PropertyChangeEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The event of an addition copies nothing until it is asked. It must show the contents of its own time all the same. */
class SnapshotsTest {
    private final Holder holder = new Holder();
    private final List<PropertyChangeEvent> events = new ArrayList<>();
    private final Random random = new Random(27);

    static class Holder implements Tracked, ObservableBean {
        @Deep
        Collection<Integer> items;

        @Deep
        Map<Integer, Integer> map;
    }

    static class Tag implements Comparable<Tag> {
        String text;

        Tag(String text) {
            this.text = text;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tag that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        @Override
        public int compareTo(Tag other) {
            return text.compareTo(other.text);
        }
    }

    static class Tagged implements ObservableBean {
        @Deep
        Collection<Tag> tags;

        @Deep
        final Map<String, Tagged> parts = new TreeMap<>();

        int count;
    }

    static List<Collection<Tag>> setsOfTags() {
        return List.of(new HashSet<>(), new TreeSet<>());
    }

    @ParameterizedTest
    @MethodSource("setsOfTags")
    void anElementThatChangesLaterIsNotLost(Collection<Tag> kind) {
        Tagged tagged = new Tagged();
        tagged.tags = kind;
        tagged.addPropertyChangeListener(events::add);
        Tag second = new Tag("b");
        tagged.tags.add(new Tag("a"));
        tagged.tags.add(second);
        tagged.tags.remove(second);

        second.text = "a";

        assertThat((Collection<?>) events.get(1).getNewValue()).hasSize(2);
    }

    @Test
    void anAdditionToAMapCanGiveAGrandchildAnEarlierPath() {
        Tagged root = new Tagged();
        Tagged shared = new Tagged();
        Tagged first = new Tagged();
        Tagged second = new Tagged();
        first.parts.put("s", shared);
        second.parts.put("s", shared);
        root.parts.put("b", first);
        root.addPropertyChangeListener(events::add);

        shared.count++;
        root.parts.put("a", second);
        shared.count++;

        assertThat(events)
                .extracting(PropertyChangeEvent::getPropertyName)
                .containsExactly("parts[b].parts[s].count", "parts", "parts[a].parts[s].count");
    }

    static List<Collection<Integer>> collections() {
        return List.of(
                new ArrayList<>(),
                new LinkedList<>(),
                new ArrayDeque<>(),
                new PriorityQueue<>(),
                new HashSet<>(),
                new LinkedHashSet<>(),
                new TreeSet<>());
    }

    static List<Map<Integer, Integer>> maps() {
        return List.of(new HashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>(16, 1, true), new TreeMap<>());
    }

    @ParameterizedTest
    @MethodSource("collections")
    void ofACollection(Collection<Integer> kind) {
        holder.items = kind;
        check(
                () -> holder.items.toString(),
                List.of(
                        number -> holder.items.add(number),
                        number -> holder.items.add(number / 2),
                        number -> holder.items.remove(number),
                        number -> {
                            if (holder.items instanceof List<Integer> list) {
                                list.subList(0, list.size() / 2).add(number);
                            } else if (holder.items instanceof Deque<Integer> deque) {
                                deque.addFirst(number);
                            }
                        }));
    }

    @ParameterizedTest
    @MethodSource("maps")
    void ofAMap(Map<Integer, Integer> kind) {
        holder.map = kind;
        check(
                () -> holder.map.toString(),
                List.of(
                        number -> holder.map.put(number, random.nextInt(2)),
                        number -> holder.map.putIfAbsent(number, 7),
                        number -> holder.map.get(number),
                        number -> holder.map.remove(number)));
    }

    private void check(Supplier<String> contents, List<Consumer<Integer>> edits) {
        holder.acceptChanges();
        holder.addPropertyChangeListener(events::add);
        List<String> expected = new ArrayList<>();

        for (int i = 0; i < 300; i++) {
            String before = contents.get();
            int earlier = events.size();
            if (i % 30 == 29) {
                holder.rejectChanges();
            } else {
                edits.get(random.nextInt(edits.size())).accept(random.nextInt(12));
            }
            if (events.size() > earlier) {
                expected.add(before + contents.get());
            } else {
                assertThat(contents.get().split("[^0-9=]+")).containsExactlyInAnyOrder(before.split("[^0-9=]+"));
            }
        }

        for (int i = events.size() - 1; i >= 0; i--) {
            assertThat("" + events.get(i).getOldValue() + events.get(i).getNewValue())
                    .isEqualTo(expected.get(i));
        }
        assertThat(events).hasSizeGreaterThan(50);
    }

    @Test
    void theEventIsLikeAnyOther() {
        holder.items = new ArrayList<>();
        holder.addPropertyChangeListener(events::add);

        holder.items.add(1);
        holder.items.add(2);

        assertThat(Bypass.reserialize(events.get(0)).getNewValue()).isEqualTo(List.of(1));
        assertThat(events.get(1).toString())
                .startsWith("java.beans.PropertyChangeEvent[propertyName=items; oldValue=[1]; newValue=[1, 2]");
        assertThatThrownBy(((List<?>) events.get(1).getNewValue())::clear)
                .isInstanceOf(UnsupportedOperationException.class);
    }
}

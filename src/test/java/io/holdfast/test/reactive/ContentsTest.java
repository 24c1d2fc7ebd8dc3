package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contents of a collection as an input. */
class ContentsTest {
    private final Counter runs = new Counter();
    private final Shelf shelf = new Shelf();

    @Reactive
    class Shelf {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        final NavigableMap<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
        final Set<Integer> set = new HashSet<>(Set.of(1));
        final BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();

        @Computed
        List<String> text() {
            return runs.ran("text", afresh());
        }

        @Computed
        List<Integer> shown() {
            return runs.ran("shown", Collections.unmodifiableList(list));
        }

        @Computed
        int largest() {
            return Collections.max(shown());
        }

        @Computed
        int adding() {
            list.add(4);
            return 0;
        }

        List<String> afresh() {
            return List.of(list + "" + map + set + queue);
        }
    }

    static Stream<Consumer<Shelf>> changes() {
        return Stream.of(
                it -> it.list.add(0, 9),
                it -> it.list.set(1, 9),
                it -> it.list.sort(Comparator.reverseOrder()),
                it -> it.list.replaceAll(item -> -item),
                it -> it.list.subList(1, 3).subList(0, 1).clear(),
                it -> Collections.reverse(it.list),
                it -> Collections.swap(it.list, 0, 1),
                it -> it.list = List.of(1),
                it -> it.list.addAll(it.list),
                it -> catchThrowable(() -> it.list.replaceAll(item -> 4 / (2 - item))),
                it -> it.map.put("a", 5),
                it -> it.map.merge("a", 1, Integer::sum),
                it -> it.map.putAll(Map.of("b", 7)),
                it -> it.map.values().remove(2),
                it -> it.map.descendingMap().headMap("a").keySet().clear(),
                it -> it.map.pollFirstEntry(),
                it -> it.set.retainAll(Set.of()),
                it -> it.queue.offer(1));
    }

    static Stream<Consumer<Shelf>> noChanges() {
        return Stream.of(
                it -> it.list.set(1, 2),
                it -> it.list.sort(null),
                it -> it.list.replaceAll(item -> item),
                it -> it.list.removeIf(item -> item > 5),
                it -> it.list.subList(1, 1).clear(),
                it -> IntStream.range(0, 2000).forEach(i -> it.list = new LinkedList<>(it.list)),
                it -> catchThrowable(() -> it.list.remove(7)),
                it -> it.map.put("a", 1),
                it -> it.map.putIfAbsent("a", 5),
                it -> it.map.putAll(Map.of("b", 2)),
                it -> it.map.entrySet().forEach(entry -> entry.setValue(entry.getValue())),
                it -> it.set.add(1),
                it -> it.queue.poll());
    }

    @ParameterizedTest
    @MethodSource("changes")
    void anEditIsSeen(Consumer<Shelf> edit) {
        List<String> before = shelf.text();

        edit.accept(shelf);

        assertThat(shelf.text()).isNotEqualTo(before).isEqualTo(shelf.afresh());
    }

    @ParameterizedTest
    @MethodSource("noChanges")
    void anEditThatChangesNothingCostsNothing(Consumer<Shelf> edit) {
        List<String> before = shelf.text();

        edit.accept(shelf);

        assertThat(shelf.text()).isSameAs(before);
    }

    @Test
    void aResultThatShowsTheCollectionPassesItsEditsOn() {
        shelf.largest();

        shelf.list.add(8);
        assertThat(shelf.largest()).isEqualTo(8);

        List<Integer> earlier = shelf.list;
        shelf.list = new ArrayList<>(earlier);
        earlier.clear();
        assertThat(shelf.shown()).containsExactly(1, 2, 3, 8);
    }

    @Test
    void anEditDuringAComputationIsRefused() {
        assertThatThrownBy(shelf::adding).isInstanceOf(ViolationException.class).hasMessageContaining("Shelf.list");
        assertThat(shelf.list).containsExactly(1, 2, 3);
    }

    @Test
    void anEditMayAskForAResultThatDependsOnItsCollection() {
        shelf.list.removeIf(item -> item == shelf.largest());

        assertThat(shelf.largest()).isEqualTo(2);
    }

    @Test
    void aBlockedTakeStopsNoReaderAndIsSeenWhenItEnds() {
        shelf.text();
        Future<Integer> taker = Threads.start(shelf.queue::take);
        shelf.text();

        shelf.queue.add(4);
        shelf.text();

        assertThat(Threads.join(taker)).isEqualTo(4);
        assertThat(shelf.text()).isEqualTo(shelf.afresh());
    }

    @Reactive
    class Window {
        List<Integer> own = List.of(1, 2, 3);
        boolean live;

        @Computed
        List<Integer> chosen() {
            return live ? Collections.synchronizedList(shelf.list) : List.of(1, 2, 3);
        }

        @Computed
        String sizes() {
            return own.size() + " " + chosen().size();
        }
    }

    @Test
    void aLiveWrapperCannotStandInForAnEqualPlainList() {
        Window byField = new Window();
        Window byResult = new Window();
        List.of(byField, byResult).forEach(Window::sizes);
        byField.own = Collections.unmodifiableList(shelf.list);
        byResult.live = true;
        List.of(byField, byResult).forEach(Window::sizes);

        shelf.list.add(4);

        assertThat(List.of(byField.sizes(), byResult.sizes())).containsExactly("4 3", "3 4");
    }

    record Page(List<Integer> items) {}

    static class Pane implements Tracked {
        final List<Integer> items;

        Pane(List<Integer> items) {
            this.items = items;
        }
    }

    static Stream<Consumer<List<Integer>>> editsThatOnlyBreakViews() {
        return Stream.of(list -> list.sort(null), list -> list.addAll(List.of()), list -> list.replaceAll(it -> it));
    }

    @ParameterizedTest
    @MethodSource("editsThatOnlyBreakViews")
    void aResultThatShowsAPartOfAListOutlivesAnEditThatChangesNothing(Consumer<List<Integer>> edit) {
        Probe part = new Probe(() -> shelf.list.subList(0, 2));
        Probe wrapper = new Probe(() -> Collections.unmodifiableList(shelf.list.subList(0, 2)));
        Probe page = new Probe(() -> Optional.of(new Page(shelf.list.subList(0, 2))));
        Probe pane = new Probe(() -> new Pane(shelf.list.subList(0, 2)));
        Probe iterator = new Probe(() -> shelf.list.iterator());
        Probe outer = new Probe(() -> List.of(part.getAnswer()));
        Probe copy = new Probe(() -> List.copyOf(shelf.list.subList(0, 2)));
        List.of(outer, wrapper, page, pane, iterator, copy).forEach(Probe::getAnswer);

        edit.accept(shelf.list);

        assertThat(outer.getAnswer()).hasToString("[[1, 2]]");
        assertThat(List.of(part.getAnswer(), wrapper.getAnswer(), ((Pane) pane.getAnswer()).items, copy.getAnswer()))
                .hasToString("[[1, 2], [1, 2], [1, 2], [1, 2]]");
        assertThat(page.getAnswer()).hasToString("Optional[Page[items=[1, 2]]]");
        assertThat(((Iterator<?>) iterator.getAnswer()).next()).isEqualTo(1);
        assertThat(copy.counter.take()).hasSize(1);
    }
}

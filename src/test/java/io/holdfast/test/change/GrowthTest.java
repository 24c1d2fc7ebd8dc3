package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.holdfast.ViolationException;
import io.holdfast.change.Changes;
import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import java.beans.PropertyChangeListener;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten times the work takes about ten times as much. Every walk and copy allocates, so the bytes stand for the time. */
class GrowthTest {
    private static final int FEW = 200;

    private int events;
    private final PropertyChangeListener listener = event -> events++;

    static class Node implements Tracked, ObservableBean {
        private int value;

        @Deep
        Node next;

        @Deep
        Node previous;
    }

    static class Shelf implements Tracked, ObservableBean {
        @Deep
        final List<Object> list = new ArrayList<>();

        @Deep
        final Set<Object> set = new HashSet<>();

        @Deep
        final Map<Object, Object> map = new HashMap<>();
    }

    static class UntrackedShelf implements ObservableBean {
        @Deep
        final List<Object> list = new ArrayList<>();
    }

    private static long bytesOf(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static void assertLinear(IntConsumer work) {
        work.accept(20);
        long few = bytesOf(() -> work.accept(FEW));
        assertThat(bytesOf(() -> work.accept(10 * FEW))).isLessThan(15 * few);
    }

    private <T extends ObservableBean> T heardIf(boolean heard, T bean) {
        bean.addPropertyChangeListener(heard ? listener : null);
        return bean;
    }

    private static List<Node> nodes(int count) {
        return Stream.generate(Node::new).limit(count).toList();
    }

    @Test
    void theQuickSearchForAKeyDoesNotTakeAValueForIt() {
        Node key = new Node();
        Shelf source = new Shelf();
        Shelf target = new Shelf();
        source.map.put(key, "a");
        target.map.put("b", key);
        source.acceptChanges();
        key.value++;

        assertThatThrownBy(() -> source.applyChangesTo(target))
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining("has no child there");
    }

    @Test
    void readingTheListedPropertyOfEachChildInASet() {
        assertLinear(count -> {
            Shelf shelf = new Shelf();
            List<Node> children = nodes(count);
            shelf.set.addAll(children);
            shelf.acceptChanges();
            children.forEach(child -> child.value = 7);

            assertThat(shelf.changes())
                    .hasSize(count)
                    .allMatch(change ->
                            Integer.valueOf(7).equals(change.property().get(shelf)));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChildOfManyFormerParents(boolean heard) {
        assertLinear(count -> {
            Node child = new Node();
            List<Node> parents = nodes(count);
            for (Node parent : parents) {
                heardIf(heard, parent).next = child;
                parent.next = null;
                child.value++;
            }
            assertThat(parents).allMatch(parent -> parent.changes().isEmpty());
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChildOfManyParentsOfWhichAtMostOneListens(boolean heard) {
        assertLinear(count -> {
            Node child = new Node();
            List<Node> parents = nodes(count);
            heardIf(heard, parents.get(0));
            events = 0;
            for (Node parent : parents) {
                parent.next = child;
                child.value++;
            }
            assertThat(events).isEqualTo(heard ? parents.size() + 1 : 0);
        });
    }

    @Test
    void aChildOfManyParentsThatHaveLostTheirListeners() {
        assertLinear(count -> {
            Node child = new Node();
            List<Node> parents = nodes(count);
            heardIf(true, parents.get(0)).next = child;
            for (Node parent : parents.subList(1, count)) {
                heardIf(true, parent).next = child;
                parent.removePropertyChangeListener(listener);
                child.value++;
            }
            events = 0;
            heardIf(true, parents.get(1));
            child.value++;
            assertThat(events).isEqualTo(2);
        });
    }

    @Test
    void oneWriteToAChildOfManyListeningParents() {
        assertLinear(count -> {
            Node child = new Node();
            List<Node> parents = nodes(count);
            parents.forEach(parent -> heardIf(true, parent).next = child);
            events = 0;
            Changes.batch(child, () -> {
                child.value++;
                child.value++;
            });
            assertThat(events).isEqualTo(parents.size());
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChainThatIsAppendedTo(boolean onceHeard) {
        assertLinear(count -> {
            List<Node> chain = nodes(count);
            for (int i = 1; i < count; i++) {
                chain.get(i - 1).next = chain.get(i);
                chain.get(i).previous = chain.get(i - 1);
            }
            heardIf(onceHeard, chain.get(0)).removePropertyChangeListener(listener);
            chain.forEach(node -> node.value++);
            assertThat(chain.get(0).changes()).hasSize(3 * count - 2);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void collectionsThatAreBuiltOneElementAtATime(boolean heard) {
        assertLinear(count -> {
            Shelf shelf = heardIf(heard, new Shelf());
            UntrackedShelf untracked = heardIf(heard, new UntrackedShelf());
            events = 0;
            for (int i = 0; i < count; i++) {
                shelf.list.add("same");
                shelf.set.add(i);
                shelf.set.add(i);
                shelf.map.put(i, "value");
                untracked.list.add(i);
            }
            assertThat(events).isEqualTo(heard ? 4 * count : 0);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void childrenThatAreEachAddedAndThenWritten(boolean heard) {
        assertLinear(count -> {
            Shelf shelf = heardIf(heard, new Shelf());
            events = 0;
            for (Node child : nodes(count)) {
                shelf.list.add(child);
                child.value++;
            }
            for (Node child : nodes(count)) {
                shelf.map.put(shelf.map.size(), child);
                child.value++;
            }
            assertThat(events).isEqualTo(heard ? 4 * count : 0);
        });
    }

    @Test
    void aWriteToEachChildOfLargeCollectionsAndItsUndoing() {
        assertLinear(count -> {
            Shelf shelf = new Shelf();
            List<Node> children = nodes(2 * count);
            shelf.list.addAll(children.subList(0, count));
            shelf.set.addAll(children.subList(count, 2 * count));
            shelf.acceptChanges();
            heardIf(true, shelf);
            events = 0;
            children.forEach(child -> child.value++);
            shelf.rejectChanges();
            assertThat(events).isEqualTo(4 * count);
        });
    }

    static class Keyed implements Tracked {
        static int comparisons;

        final int id;
        int value;

        Keyed(int id) {
            this.id = id;
        }

        @Override
        public boolean equals(Object other) {
            comparisons++;
            return other instanceof Keyed that && id == that.id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    @Test
    void applyingTheChangesOfTheChildrenInASet() {
        Shelf source = new Shelf();
        Shelf target = new Shelf();
        IntStream.range(0, FEW).forEach(id -> source.set.add(new Keyed(id)));
        IntStream.range(0, FEW).forEach(id -> target.set.add(new Keyed(id)));
        source.acceptChanges();
        source.set.forEach(child -> ((Keyed) child).value = ((Keyed) child).id + 1);
        Keyed.comparisons = 0;

        source.applyChangesTo(target);

        assertThat(Keyed.comparisons).isLessThan(3 * FEW);
        assertThat(target.set).allMatch(child -> ((Keyed) child).value == ((Keyed) child).id + 1);
    }

    static class Row implements Tracked {
        private String status = "new";
    }

    @Test
    void aWriteToAFieldThatHasChangedAllocatesNothing() {
        Row row = new Row();
        Runnable writes = () -> {
            for (int i = 0; i < 1000; i++) {
                row.status = i % 2 == 0 ? "sent" : "returned";
            }
        };
        writes.run();

        assertThat(bytesOf(writes)).isLessThan(8 * 1000);
    }
}

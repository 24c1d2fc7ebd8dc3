package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.change.Changes;
import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.forward.Forwardable;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A child forgets the parents that are of no use to a listener, and must not forget any other. */
class ParentsTest {
    private final Node root = new Node();
    private final Node child = new Node();

    static class Node implements Tracked, ObservableBean, Forwardable {
        int value;

        @Deep
        Node next;

        @Deep
        final List<Object> list = new ArrayList<>();

        @Deep
        final Set<Object> set = new HashSet<>();

        @Override
        public String toString() {
            return "node";
        }
    }

    /** A set asks it for its hash code before it holds it. */
    static class Restless implements Tracked {
        int asked;

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            asked += asked == 0 ? 1 : 0;
            return 0;
        }
    }

    @Test
    void aChildThatIsWrittenWhileItIsBeingAddedReportsAfterwards() {
        Restless restless = new Restless();
        Events events = new Events();
        root.addPropertyChangeListener("set[0].asked", events);

        root.set.add(restless);
        restless.asked = 5;

        assertThat(events.take()).containsExactly("set[0].asked: 1 -> 5");
    }

    @Test
    void aListenerCanWriteToTheChildThatHasJustClosedACycle() {
        child.next = root;
        Events.of(child);
        root.addPropertyChangeListener("next", event -> child.value++);
        Events events = Events.of(root);

        root.next = child;

        assertThat(events.take()).containsExactly("next: null -> node", "next.value: 0 -> 1");
    }

    @Test
    void aRejectionFiresForAChildThatItBringsBack() {
        root.list.add(child);
        child.next = new Node();
        root.acceptChanges();
        Events events = Events.of(root);
        root.list.clear();
        child.next.value = 1;
        events.take();

        root.rejectChanges();

        assertThat(events.take()).containsExactly("list[0].next.value: 1 -> 0", "list: [] -> [node]");
    }

    static class Note implements ObservableBean, Forwardable {
        String text = "";
    }

    @Test
    void aSurvivorIsAChildAlthoughNobodyListens() {
        Note old = new Note();
        Note survivor = new Note();
        root.list.add(old);
        root.acceptChanges();

        old.forwardTo(survivor);
        survivor.text = "a";

        assertThat(Events.changesOf(root)).containsExactly("list[0].text:  -> a");
    }

    @Test
    void aSurvivorsChildrenReportToTheOldObjectsParent() {
        Node survivor = new Node();
        survivor.next = new Node();
        root.list.add(child);
        Events events = Events.of(root);
        child.value = 1;

        child.forwardTo(survivor);
        survivor.next.value = 2;

        assertThat(events.take()).containsExactly("list[0].value: 0 -> 1", "list[0].next.value: 0 -> 2");
    }

    @Test
    void aChildHasItsPresentPositionAfterAnEditThatWasNotSeen() throws ReflectiveOperationException {
        root.list.addAll(List.of("first", child));
        Events events = Events.of(root);
        child.value = 1;

        ((List<?>) Node.class.getDeclaredField("list").get(root)).remove(0);
        child.value = 2;

        assertThat(events.take()).containsExactly("list[1].value: 0 -> 1", "list[0].value: 1 -> 2");
    }

    @Test
    void aLargeBatchMergesEachChildsWrites() {
        List<Node> children = Stream.generate(Node::new).limit(20).toList();
        root.list.addAll(children);
        Events events = Events.of(root);

        Changes.batch(root, () -> {
            children.forEach(node -> node.value++);
            children.forEach(node -> node.value++);
        });

        assertThat(events.take()).hasSize(20).allMatch(text -> text.endsWith(".value: 0 -> 2"));
    }

    @Test
    void aWriterOnAnotherThreadDropsNoLinkThatIsNeeded() {
        for (int round = 0; round < 300; round++) {
            Node top = new Node();
            Node middle = new Node();
            Node bottom = new Node();
            Events events = Events.of(top);
            top.next = middle;
            middle.list.add(bottom);
            top.removePropertyChangeListener(events);

            Threads.race(2, thread -> {
                for (int i = 0; i < 5; i++) {
                    if (thread == 0) {
                        bottom.value++;
                    } else {
                        top.removePropertyChangeListener(events);
                        top.next = null;
                        top.addPropertyChangeListener(events);
                        top.next = middle;
                    }
                }
                return thread;
            });
            events.take();
            bottom.value = -1;

            assertThat(events.take()).containsExactly("next.list[0].value: 5 -> -1");
        }
    }
}

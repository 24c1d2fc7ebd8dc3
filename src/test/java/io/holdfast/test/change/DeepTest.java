package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.change.Change;
import io.holdfast.change.Changes;
import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.test.support.Contention;
import io.holdfast.test.support.Reachability;
import io.holdfast.test.support.Threads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class DeepTest {
    private final Form form = new Form();

    static class Address implements Tracked, ObservableBean, Freezable, Forwardable {
        String city = "York";

        @Override
        public String toString() {
            return city;
        }
    }

    /** It is only tracked. */
    static class Line implements Tracked, Serializable {
        private static final long serialVersionUID = 1;

        int quantity = 1;

        @Deep
        Note note = new Note();

        @Override
        public String toString() {
            return "line";
        }
    }

    /** It is only observable. */
    static class Note implements ObservableBean, Serializable {
        private static final long serialVersionUID = 1;

        String text = "";
    }

    record Label(int id, String text) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Label that && id == that.id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    static class Form implements Tracked, ObservableBean {
        @Deep
        final List<String> items = new ArrayList<>();

        @Deep
        List<Line> lines = new ArrayList<>(List.of(new Line()));

        @Deep
        Map<String, Line> byCode = new HashMap<>();

        @Deep
        Set<Label> labels = new HashSet<>(Set.of(new Label(1, "old")));

        @Deep
        Address address = new Address();

        @Deep
        Object other;

        Address unwatched = new Address();
        Label label = new Label(1, "old");

        @Derived
        String getTitle() {
            return address + " " + items.size();
        }
    }

    @Test
    void editsOfACollectionAreOneChangeAndEachFires() {
        Events events = Events.of(form);

        form.items.add("tea");
        form.items.add("milk");
        form.items.sort(null);
        form.items.remove("none");

        assertThat(changesOf(form)).containsExactly("items: [] -> [milk, tea]");
        assertThat(events.take())
                .containsExactly(
                        "items: [] -> [tea]",
                        "title: York 0 -> York 1",
                        "items: [tea] -> [tea, milk]",
                        "title: York 1 -> York 2",
                        "items: [tea, milk] -> [milk, tea]");
    }

    @Test
    void theOldAndNewValuesAreSnapshots() {
        form.items.add("tea");
        Change change = form.changes().get(0);

        form.items.clear();

        assertThat(List.of(change.oldValue(), change.newValue())).containsExactly(List.of(), List.of("tea"));
        assertThatThrownBy(((List<?>) change.newValue())::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThat(form.changes()).isEmpty();
    }

    @Test
    void aBatchMergesTheEditsAndTheChildrensWrites() {
        Events events = Events.of(form);

        Changes.batch(form, () -> {
            form.items.add("tea");
            form.address.city = "Hull";
            form.items.add("milk");
            form.address.city = "Leeds";
        });

        assertThat(events.take())
                .containsExactly("items: [] -> [tea, milk]", "address.city: York -> Leeds", "title: York 0 -> Leeds 2");
    }

    @Test
    void childrenAreListedAndFiredUnderTheirPaths() {
        form.byCode.computeIfAbsent("tea", code -> new Line());
        form.acceptChanges();
        Events events = Events.of(form);

        form.lines.get(0).quantity = 2;
        form.byCode.get("tea").quantity = 3;
        form.lines.get(0).note.text = "soon";
        form.unwatched.city = "Hull";

        List<String> expected =
                List.of("lines[0].quantity: 1 -> 2", "byCode[tea].quantity: 1 -> 3", "lines[0].note.text:  -> soon");
        assertThat(events.take()).isEqualTo(expected);
        assertThat(changesOf(form)).isEqualTo(expected);
        assertThat(form.changes().get(0).property().declaringType()).isEqualTo(Line.class);
    }

    @Test
    void aListenerCanNameAPathAndHearsFromTheParentAfterTheChild() {
        List<Object> sources = new ArrayList<>();
        form.addPropertyChangeListener("address.city", event -> sources.add(event.getSource()));
        form.address.addPropertyChangeListener(event -> sources.add(event.getSource()));
        form.addPropertyChangeListener("items", event -> sources.add("items"));

        form.address.city = "Leeds";

        assertThat(sources).containsExactly(form.address, form);
        assertThatThrownBy(() -> form.addPropertyChangeListener("unwatched.city", event -> {}))
                .isInstanceOf(MisuseException.class);
    }

    @Test
    void aRemovedChildStopsReportingAndAMovedOneHasItsNewPath() {
        Line removed = form.lines.get(0);
        Line moved = new Line();
        Address replaced = form.address;
        form.lines.add(moved);
        form.lines.remove(0);
        form.address = new Address();
        form.acceptChanges();
        Events events = Events.of(form);

        removed.quantity = 5;
        removed.note.text = "gone";
        replaced.city = "Hull";
        moved.quantity = 7;

        assertThat(events.take()).containsExactly("lines[0].quantity: 1 -> 7");
        assertThat(changesOf(form)).containsExactly("lines[0].quantity: 1 -> 7");
    }

    @Test
    void rejectingRestoresTheVeryObjectsAndTheirStates() {
        List<Line> lines = form.lines;
        Line first = lines.get(0);
        Line added = new Line();
        first.quantity = 2;
        first.note.text = "soon";
        form.lines = List.of(added);
        added.quantity = 9;
        form.items.add("tea");
        form.address.city = "Leeds";
        form.label = new Label(1, "edited");
        form.labels.clear();
        form.labels.add(new Label(1, "edited"));

        form.rejectChanges();

        assertThat(form.changes()).isEmpty();
        assertThat(form.lines).containsExactly(first);
        assertThat(List.of(first.quantity, first.note.text, added.quantity)).containsExactly(1, "", 9);
        assertThat(form.getTitle()).isEqualTo("York 0");
        assertThat(List.of(form.label, form.labels.iterator().next())).allMatch(it -> it.text.equals("old"));
        lines.clear();
        assertThat(changesOf(form)).containsExactly("lines: [line] -> []");
    }

    @Test
    void rejectingFiresAfterTheLastWrite() {
        form.items.add("tea");
        form.address.city = "Leeds";
        Events events = Events.of(form);
        List<String> titles = new ArrayList<>();
        form.address.addPropertyChangeListener(event -> titles.add(form.getTitle()));

        form.rejectChanges();

        assertThat(titles).containsExactly("York 0");
        assertThat(events.take())
                .containsExactly("address.city: Leeds -> York", "items: [tea] -> []", "title: Leeds 1 -> York 0");
    }

    @Test
    void aChildThatRefusesLeavesEverythingAsItWas() {
        form.items.add("tea");
        form.lines.get(0).quantity = 2;
        form.address.city = "Leeds";
        form.address.freeze();
        List<String> changes = changesOf(form);

        assertThatThrownBy(form::rejectChanges).isInstanceOf(FrozenException.class);

        assertThat(changesOf(form)).hasSize(3).isEqualTo(changes);
    }

    @Test
    void acceptingReachesTheChildren() {
        form.lines.get(0).note.text = "soon";
        form.address.city = "Leeds";

        form.acceptChanges();
        form.rejectChanges();

        assertThat(form.address.changes()).isEmpty();
        assertThat(form.lines.get(0).note.text + form.address.city).isEqualTo("soonLeeds");
    }

    @Test
    void aSharedChildAndACycleAreReportedOnce() {
        Form second = new Form();
        form.other = second;
        second.other = form;
        second.address = form.address;
        form.acceptChanges();
        Events events = Events.of(form);
        Events ofSecond = Events.of(second);

        form.address.city = "Leeds";
        form.label = null;

        assertThat(events.take()).hasSize(3).contains("address.city: York -> Leeds");
        assertThat(ofSecond.take()).hasSize(3).last().asString().startsWith("other.label: ");
        assertThat(changesOf(second)).hasSize(2);
        second.rejectChanges();
        assertThat(form.changes()).isEmpty();
    }

    static class Chain implements Tracked {
        @Deep
        Chain next;

        int number;
    }

    @Test
    void aLongChainNeedsNoRecursion() {
        Chain last = new Chain();
        Chain first = last;
        for (int i = 0; i < 20_000; i++) {
            Chain before = new Chain();
            before.next = first;
            first = before;
        }
        first.acceptChanges();

        last.number = 1;

        assertThat(first.changes())
                .singleElement()
                .matches(it -> it.property().name().length() == 100_006);
        first.rejectChanges();
        assertThat(last.number).isZero();
    }

    @Test
    void applyingRepeatsTheEditsOnTheOtherObjectsCollectionsAndChildren() {
        Form saved = new Form();
        List<String> items = saved.items;
        form.items.add("tea");
        form.lines.get(0).note.text = "soon";
        form.address.city = "Leeds";
        form.byCode = new TreeMap<>(Map.of("tea", new Line()));

        form.applyChangesTo(saved);

        assertThat(changesOf(saved)).isEqualTo(changesOf(form)).hasSize(4);
        assertThat(saved.address).isNotSameAs(form.address);
        form.items.clear();
        form.byCode.clear();
        assertThat(items).isSameAs(saved.items).containsExactly("tea");
        assertThat(saved.byCode).isInstanceOf(SortedMap.class).hasSize(1);
    }

    @Test
    void applyingToAnObjectWithoutTheChildChangesNothing() {
        Form saved = new Form();
        saved.lines.clear();
        saved.acceptChanges();
        form.items.add("tea");
        form.lines.get(0).quantity = 2;

        assertThatThrownBy(() -> form.applyChangesTo(saved))
                .isInstanceOf(ViolationException.class)
                .hasMessageStartingWith("DeepTest.Form.lines[0] has changes, but");

        assertThat(saved.changes()).isEmpty();
    }

    static class Bounded implements Tracked {
        @Deep
        final Queue<String> queue;

        String name = "";

        Bounded(int capacity, String first) {
            queue = new ArrayBlockingQueue<>(capacity, false, List.of(first));
        }
    }

    @Test
    void aCollectionThatRefusesItsNewContentsGetsItsOldOnesBack() {
        Bounded roomy = new Bounded(2, "a");
        Bounded tight = new Bounded(1, "z");
        roomy.name = "new";
        roomy.queue.add("b");

        assertThatThrownBy(() -> roomy.applyChangesTo(tight)).isInstanceOf(IllegalStateException.class);

        assertThat(tight.name + tight.queue).isEqualTo("[z]");
        assertThat(tight.changes()).isEmpty();
    }

    @Test
    void aChildThatReflectionPutThereIsFollowed() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new Line());
        }
        Line line = (Line) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        line.note.text = "soon";

        assertThat(changesOf(line)).containsExactly("note.text:  -> soon");
    }

    @Test
    void aForwardedChildIsFollowedToItsSurvivor() {
        Address survivor = new Address();
        Events events = Events.of(form);

        form.address.forwardTo(survivor);
        survivor.city = "Leeds";

        assertThat(events.take()).contains("address.city: York -> Leeds");
        assertThat(changesOf(form)).containsExactly("address.city: York -> Leeds");
    }

    @Test
    void aChildDoesNotKeepItsParentAlive() {
        Address child = new Address();

        Reachability.assertCollected(Threads.elsewhere(() -> {
            Form parent = new Form();
            parent.address = child;
            Events.of(parent);
            return new WeakReference<>(parent);
        }));

        child.city = "Leeds";
        assertThat(child.changes()).hasSize(1);
    }

    @Guarded
    static class Tank implements Tracked {
        private int level;

        int fill() {
            return ++level;
        }
    }

    @Test
    void rejectingWaitsForAGuardedChildsLock() {
        Tank tank = new Tank();
        form.other = tank;
        form.acceptChanges();
        Future<?>[] rejection = new Future<?>[1];

        Locks.write(tank, () -> {
            tank.fill();
            rejection[0] = Contention.startBlocked(() -> {
                form.rejectChanges();
                return null;
            });
            tank.fill();
        });

        Threads.join(rejection[0]);
        assertThat(tank.fill()).isEqualTo(1);
    }

    static class Key implements Tracked {
        String name = "a";

        @Override
        public boolean equals(Object other) {
            return other instanceof Key that && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    static class Keyed implements Tracked {
        @Deep
        final Set<Key> set = new HashSet<>();

        @Deep
        final Map<Key, String> map = new TreeMap<>(Comparator.comparing(key -> key.name));
    }

    @Test
    void aChildThatWasFiledUnderANewKeyIsFoundAfterARejection() {
        Keyed keyed = new Keyed();
        Key key = new Key();
        keyed.set.add(key);
        keyed.map.put(key, "value");
        keyed.acceptChanges();
        keyed.set.remove(key);
        keyed.map.remove(key);
        key.name = "zz";
        keyed.set.add(key);
        keyed.map.put(key, "value");

        keyed.rejectChanges();

        assertThat(List.of(keyed.set.contains(new Key()), keyed.map.containsKey(new Key())))
                .containsOnly(true);
        assertThat(keyed.changes()).isEmpty();
    }

    @Test
    void aBatchOnAChildHoldsBackTheParentsEventsToo() {
        Events events = Events.of(form);

        Changes.batch(form.address, () -> {
            form.address.city = "Hull";
            form.address.city = "Leeds";
            assertThat(events.take()).isEmpty();
        });

        assertThat(events.take()).containsExactly("address.city: York -> Leeds", "title: York 0 -> Leeds 0");
    }

    static class Open<C extends Collection<String>> implements Tracked {
        @Deep
        C content;
    }

    @Test
    void aCollectionOfATypeVariableIsRefused() {
        assertThatThrownBy(() -> new Open<List<String>>().content = new ArrayList<>())
                .isInstanceOf(MisuseException.class)
                .hasMessageContainingAll("DeepTest.Open.content", "its type, C,", "[deep-type]");
    }

    @Test
    void aCollectionInAFieldForAChildIsRefused() {
        for (Object unwatchable : List.of(new ArrayList<>(), new HashMap<>(), new int[1])) {
            assertThatThrownBy(() -> form.other = unwatchable)
                    .isInstanceOf(MisuseException.class)
                    .hasMessageStartingWith("DeepTest.Form.other is @Deep and is assigned a collection or an array");
        }

        assertThat(form.other).isNull();
        assertThat(form.changes()).isEmpty();
    }

    static class Panel implements ObservableBean {
        @Deep
        final Deque<Line> lines = new ArrayDeque<>();
    }

    @Test
    void aParentThatIsOnlyObservableFiresForAChildThatIsOnlyTracked() {
        Panel panel = new Panel();
        Line line = new Line();
        Events events = Events.of(panel);

        panel.lines.push(line);
        line.quantity = 2;
        panel.lines.pop();
        line.quantity = 3;

        assertThat(events.take())
                .containsExactly("lines: [] -> [line]", "lines[0].quantity: 1 -> 2", "lines: [line] -> []");
    }
}

package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Reachability;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** A watched collection stays of the kind that was assigned. {@link WatchedModelTest} tries each kind's calls. */
class WatchedKindsTest {
    private final Watched watched = new Watched();

    @Test
    void aRestrictionComesBackWithItsCollection() {
        watched.list = Arrays.asList("a");
        watched.set = new TreeSet<>(Set.of("a", "x")).headSet("m");
        watched.acceptChanges();

        watched.list = new ArrayList<>();
        watched.set = new TreeSet<>(Set.of("a")).tailSet("m");
        watched.list.add("b");
        watched.set.add("z");
        watched.rejectChanges();

        assertRestricted(watched);
    }

    @Test
    void aRestrictionGoesOnToAnotherFieldAndToAClone() throws Exception {
        watched.list = Arrays.asList("a");
        watched.set = new TreeSet<>(Set.of("a", "x")).headSet("m");
        Watched other = new Watched();
        other.list = watched.list;
        other.set = ((NavigableSet<String>) watched.set).tailSet("a");

        assertRestricted(other);
        assertRestricted(watched.clone());
    }

    private static void assertRestricted(Watched watched) {
        assertThatThrownBy(() -> watched.list.add("b")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> watched.set.add("z")).isInstanceOf(IllegalArgumentException.class);
        assertThat(watched.text()).isEqualTo("[[a], [a], []]");
    }

    @Test
    void aRefusedAdditionAddsNothingAndIsNoChange() {
        watched.set = new TreeSet<String>().headSet("m");
        watched.acceptChanges();

        assertThatThrownBy(() -> watched.set.addAll(List.of("a", "z")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("key out of range");

        assertThat(watched.set).isEmpty();
        assertThat(watched.changes()).isEmpty();
    }

    @Test
    void theCopyOfARangeSharesNothingWithItsSource() {
        NavigableSet<String> source = new TreeSet<>(Set.of("a", "x"));
        watched.set = source.headSet("m");

        source.add("b");
        watched.set.add("c");

        assertThat(List.of(source, watched.set)).hasToString("[[a, b, x], [a, c]]");
    }

    @Test
    void aRangeThatIsReplacedIsLetGoOf() {
        WeakReference<?> assigned = assignARange();
        watched.set = new TreeSet<>();
        watched.acceptChanges();
        watched.set.add("z");

        Reachability.assertCollected(assigned);
    }

    @Test
    void aCollectionIsLetGoOfOnceTheFieldHasAnotherOrNone() {
        WeakReference<?> inList = fill(() -> {
            watched.list = new ArrayList<>();
            return watched.list;
        });
        WeakReference<?> inSet = fill(() -> {
            watched.set = new TreeSet<>();
            return watched.set;
        });

        watched.list = null;
        watched.set = new TreeSet<>();
        watched.acceptChanges();

        Reachability.assertCollected(inList);
        Reachability.assertCollected(inSet);
    }

    private static WeakReference<?> fill(Supplier<Collection<String>> field) {
        String element = new StringBuilder("element").toString();
        field.get().add(element);
        return new WeakReference<>(element);
    }

    @Reactive
    static class Listing {
        Set<Map.Entry<String, String>> entries;
    }

    @Test
    void theCopyOfAnEntrySetDoesNotFollowItsMap() {
        Map<String, String> map = new HashMap<>(Map.of("k", "old"));
        Listing listing = new Listing();
        listing.entries = map.entrySet();

        map.put("k", "new");

        assertThat(listing.entries).hasToString("[k=old]");
        assertThat(listing.entries.contains(Map.entry("k", "old"))).isTrue();
    }

    /** A woven assignment leaves its value in a local variable, which ends with this method. */
    private WeakReference<?> assignARange() {
        Set<String> range = new TreeSet<>(Set.of("a", "x")).headSet("m");
        watched.set = range;
        return new WeakReference<>(range);
    }

    @Test
    void aRestrictionOutlastsARefusedAssignment() {
        Pinned pinned = new Pinned();
        pinned.list = Arrays.asList("a");

        assertThatThrownBy(() -> pinned.list = Arrays.asList("b")).isInstanceOf(AlreadyWrittenException.class);

        assertThatThrownBy(() -> pinned.list.add("c")).isInstanceOf(UnsupportedOperationException.class);
    }

    @Reactive
    static class Pinned {
        @WriteOnce
        List<String> list;
    }

    @Test
    void anEditThatOnlyEnlargesAHashTableOutdatesWhatShowsItsOrder() {
        watched.map = new HashMap<>();
        // The last of these fills the table, and the next call enlarges it.
        "qbcdefghijklm".chars().forEach(letter -> watched.map.computeIfAbsent(Character.toString(letter), key -> ""));
        String before = watched.text();

        watched.map.computeIfAbsent("b", key -> "");

        assertThat(watched.text()).isEqualTo(watched.textAfresh()).isNotEqualTo(before);
    }

    @Test
    void aSetFromAConcurrentMapMayBeEditedWhileItIsIterated() {
        watched.set = Collections.newSetFromMap(new ConcurrentHashMap<>());
        watched.set.addAll(List.of("a", "b", "c"));

        for (String element : watched.set) {
            watched.set.remove(element);
        }

        assertThat(watched.set).isEmpty();
    }

    @Test
    void theViewOfALinkedListIsAListAndADeque() {
        watched.collection = new LinkedList<>();

        assertThat(watched.collection).isInstanceOf(List.class).isInstanceOf(Deque.class);
    }

    @Reactive
    static class Holder {
        Collection<String> collection;
        Map<String, String> map;

        @Computed
        String text() {
            return collection + " " + map;
        }
    }

    @Test
    @EnabledForJreRange(minVersion = 21)
    @SuppressWarnings("unchecked")
    void theSequencedWrappersOfLaterJdksAreCopiedAsWhatTheyAre() throws Exception {
        Holder holder = new Holder();
        Set<String> set = new LinkedHashSet<>(List.of("b", "a"));
        Map<String, String> map = new LinkedHashMap<>(Map.of("k", "v"));

        for (String kind : List.of("SequencedCollection", "SequencedSet")) {
            holder.collection = (Collection<String>) wrapped("unmodifiable" + kind, kind, set);
            assertThat(holder.collection).isInstanceOf(Class.forName("java.util." + kind));
            assertThatThrownBy(holder.collection::clear).isInstanceOf(UnsupportedOperationException.class);
        }
        holder.map = (Map<String, String>) wrapped("unmodifiableSequencedMap", "SequencedMap", map);
        set.clear();
        map.clear();

        assertThat(holder.map).isInstanceOf(Class.forName("java.util.SequencedMap"));
        assertThatThrownBy(holder.map::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThat(holder.text()).isEqualTo("[b, a] {k=v}");

        holder.collection = (Collection<String>) wrapped("newSequencedSetFromMap", "SequencedMap", map);
        holder.collection.add("c");
        assertThat(holder.collection).isInstanceOf(Class.forName("java.util.SequencedSet"));
        assertThat(holder.text()).isEqualTo("[c] {k=v}");
    }

    @Test
    @EnabledForJreRange(minVersion = 21)
    @SuppressWarnings("unchecked")
    void aReversedListTakesEditsIfItsSourceDoes() throws Exception {
        watched.list = (List<String>) List.class.getMethod("reversed").invoke(List.of("a", "b"));
        watched.collection = (List<String>) List.class.getMethod("reversed").invoke(new ArrayList<>(List.of("a", "b")));

        watched.collection.add("c");

        assertThatThrownBy(() -> watched.list.add("c")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(watched.text()).isEqualTo("[[b, a, c], [b, a], []]");
    }

    private static Object wrapped(String method, String type, Object container) throws Exception {
        return Collections.class
                .getMethod(method, Class.forName("java.util." + type))
                .invoke(null, container);
    }
}

package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.Freezable;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Tiers;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrozenCollectionsTest {
    private static final List<String> WORDS = List.of("c", "a", "d", "b");
    private static final String MUTATORS =
            "(add|remove|retain|clear|set|put|poll|offer|push|pop|sort|replace|compute|merge).*";

    static class All implements Freezable, Serializable {
        private static final long serialVersionUID = 1L;
        Collection<String> collection = Collections.unmodifiableCollection(new ArrayList<>(WORDS));
        final List<String> list = new ArrayList<>(WORDS);
        Set<String> set = new LinkedHashSet<>(WORDS);
        final SortedSet<String> sortedSet = new TreeSet<>(WORDS).descendingSet();
        NavigableSet<String> navigableSet = new TreeSet<>(WORDS);
        final Queue<String> queue = new PriorityQueue<>(WORDS);
        Deque<String> deque = new ArrayDeque<>(WORDS);
        final Map<String, String> map = filled(new LinkedHashMap<>());
        SortedMap<String, String> sortedMap = filled(new TreeMap<>(Comparator.reverseOrder()));
        final NavigableMap<String, String> navigableMap = filled(new TreeMap<>());

        static <M extends Map<String, String>> M filled(M map) {
            WORDS.forEach(word -> map.put(word, word + word));
            return map;
        }

        Object get(String field) {
            return switch (field) {
                case "collection" -> collection;
                case "list" -> list;
                case "set" -> set;
                case "sortedSet" -> sortedSet;
                case "navigableSet" -> navigableSet;
                case "queue" -> queue;
                case "deque" -> deque;
                case "map" -> map;
                case "sortedMap" -> sortedMap;
                default -> navigableMap;
            };
        }
    }

    /** Calls every method of the declared interface, and of each view that it gives, beside an unfrozen twin. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "collection",
                "list",
                "set",
                "sortedSet",
                "navigableSet",
                "queue",
                "deque",
                "map",
                "sortedMap",
                "navigableMap"
            })
    void everyMutatorIsRefusedAndEveryQueryAnswersAsBefore(String field) throws Exception {
        All frozen = new All();
        frozen.freeze();

        compare(All.class.getDeclaredField(field).getType(), frozen.get(field), new All().get(field), 2);
    }

    private static void compare(Class<?> type, Object frozen, Object plain, int depth) throws Exception {
        for (Method method : type.getMethods()) {
            if (Modifier.isStatic(method.getModifiers())
                    || method.getName().matches("toArray|.*[sS]tream|spliterator|forEach")) {
                continue;
            }
            Object[] arguments = Stream.of(method.getParameterTypes())
                    .map(parameter ->
                            parameter == Object.class && holdsEntries(plain) ? Map.entry("b", "bb") : sample(parameter))
                    .toArray();
            Object answer = answer(method, frozen, arguments);
            if (method.getName().matches(MUTATORS)) {
                // The JDK's own views may notice first that they are empty.
                assertThat(answer)
                        .as(method.toString())
                        .isIn(
                                depth == 2
                                        ? List.of(UnsupportedOperationException.class)
                                        : Arrays.asList(
                                                UnsupportedOperationException.class,
                                                NoSuchElementException.class,
                                                null));
                continue;
            }
            Object expected = answer(method, plain, arguments);
            if (answer instanceof Iterator<?> iterator) {
                assertThat(iterator).toIterable().isEqualTo(drain((Iterator<?>) expected));
                assertThatThrownBy(iterator::remove).isInstanceOf(UnsupportedOperationException.class);
            } else if (answer instanceof Collection || answer instanceof Map) {
                assertThat(answer).as(method.toString()).hasToString(expected.toString());
                if (depth > 1) {
                    compare(method.getReturnType(), answer, expected, depth - 1);
                }
            } else if (expected == null && answer instanceof Comparator) {
                // A descending set that is reversed again may name the natural order.
                assertThat(answer).isEqualTo(Comparator.naturalOrder());
            } else if (!method.getName().equals("hashCode")
                    || plain instanceof List
                    || plain instanceof Set
                    || plain instanceof Map) {
                assertThat(answer).as(method.toString()).isEqualTo(expected);
            }
        }
        assertThat(frozen).hasToString(plain.toString());
    }

    private static boolean holdsEntries(Object view) {
        return view instanceof Collection<?> elements && elements.stream().anyMatch(Map.Entry.class::isInstance);
    }

    private static List<Object> drain(Iterator<?> iterator) {
        List<Object> all = new ArrayList<>();
        iterator.forEachRemaining(all::add);
        return all;
    }

    private static Object answer(Method method, Object target, Object[] arguments) throws Exception {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            return e.getCause().getClass();
        }
    }

    private static Object sample(Class<?> type) {
        Object plain = Map.of(
                        int.class,
                        1,
                        boolean.class,
                        true,
                        Object.class,
                        "b",
                        Collection.class,
                        List.of("b"),
                        Map.class,
                        Map.of("b", "x"))
                .get(type);
        return plain != null
                ? plain
                : Proxy.newProxyInstance(null, new Class<?>[] {type}, (proxy, method, arguments) -> true);
    }

    static class Holder implements Freezable {
        List<Object> list;
        Deque<Object> deque;
        Set<String> set;
        Map<String, List<Set<String>>> nested;
        Map<Object, Object> map;
        Optional<List<String>> optional;
    }

    @Test
    void anEntryCannotBeSet() {
        All all = new All();
        all.freeze();

        Stream.of(
                        all.map.entrySet().iterator().next(),
                        all.navigableMap.firstEntry(),
                        all.sortedMap.tailMap("c").entrySet().iterator().next())
                .forEach(entry -> assertThatThrownBy(() -> entry.setValue("x"))
                        .isInstanceOf(UnsupportedOperationException.class));
    }

    @Test
    void aReferenceFromBeforeTheFreezeReachesNothingAtAnyDepth() {
        Set<String> inner = new LinkedHashSet<>(Set.of("a"));
        List<Set<String>> middle = new ArrayList<>(List.of(inner));
        List<String> wrapped = new ArrayList<>(List.of("a"));
        Holder holder = new Holder();
        holder.nested = Map.of("key", middle);
        holder.optional = Optional.of(Collections.unmodifiableList(wrapped));
        All all = new All();
        List<String> ofFinalField = all.list;

        holder.freeze();
        all.freeze();
        Stream.of(inner, middle, wrapped, ofFinalField).forEach(Collection::clear);

        assertThat(holder.nested).isEqualTo(Map.of("key", List.of(Set.of("a"))));
        assertThat(holder.optional).contains(List.of("a"));
        assertThat(all.list).isEqualTo(WORDS);
        assertThatThrownBy(() -> holder.nested.get("key").get(0).add("b"))
                .isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void nullsAreKept() {
        Holder holder = new Holder();
        holder.list = Arrays.asList("a", null);
        holder.map = new HashMap<>(Collections.singletonMap(null, null));

        holder.freeze();

        assertThat(holder.list).containsExactly("a", null);
        assertThat(holder.map.containsKey(null)).isTrue();
    }

    @Test
    void keySemanticsAreKeptBehindWrappers() {
        String key = new String("key");
        Holder holder = new Holder();
        holder.map = Collections.synchronizedMap(new IdentityHashMap<>(Map.of(key, 1)));
        Set<String> caseless = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        caseless.add("Key");
        holder.set = Collections.unmodifiableSet(caseless);

        holder.freeze();

        assertThat(holder.map.get(key)).isEqualTo(1);
        assertThat(holder.map.get("key")).isNull();
        assertThat(holder.map.keySet().contains("key")).isFalse();
        assertThat(holder.set.contains("KEY")).isTrue();
    }

    @Test
    void aLookUpNoLongerReordersAnAccessOrderedMap() {
        Holder holder = new Holder();
        holder.map = new LinkedHashMap<>(4, 1, true);
        holder.map.put("a", 1);
        holder.map.put("b", 2);
        holder.map.get("a");

        holder.freeze();
        holder.map.get("b");

        assertThat(holder.map.keySet()).containsExactly("b", "a");
    }

    @Test
    void sharedAndSelfContainingCollectionsKeepTheirShape() {
        LinkedList<Object> both = new LinkedList<>(List.of("a"));
        Holder holder = new Holder();
        holder.list = both;
        holder.deque = both;
        both.add(both);

        holder.freeze();

        assertThat(holder.list.get(1) == holder.list).isTrue();
        assertThat(holder.deque.getFirst()).isEqualTo("a");
    }

    @Test
    void aHashCodeMadeFromAQueueSurvivesTheFreeze() {
        All all = new All();
        int before = all.deque.hashCode();

        all.freeze();

        assertThat(all.deque.hashCode()).isEqualTo(before);
    }

    @Test
    @Tag(Tiers.SLOW)
    void nestingAHundredThousandDeepFreezes() {
        List<Object> innermost = new ArrayList<>();
        List<Object> list = innermost;
        for (int i = 0; i < 100_000; i++) {
            list = new ArrayList<>(List.of(list));
        }
        Holder holder = new Holder();
        holder.list = list;

        holder.freeze();

        List<?> level = holder.list;
        while (!level.isEmpty()) {
            level = (List<?>) level.get(0);
        }
        assertThatThrownBy(level::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void deserializedCollectionsAreWritableAndOfTheirOldKind() {
        class Week implements Freezable {
            Map<DayOfWeek, String> plan = new EnumMap<>(DayOfWeek.class);
        }
        Week week = new Week();
        All all = new All();
        all.freeze();
        week.freeze();

        All copy = Bypass.reserialize(all);
        copy.sortedMap.put("z", "z");

        assertThat(copy.sortedMap.firstKey()).isEqualTo("z");
        assertThat(copy.queue).isInstanceOf(PriorityQueue.class);
        assertThat(Bypass.reserialize(week.plan)).isInstanceOf(EnumMap.class);
    }

    record Team(String name, List<String> members) implements Freezable {}

    @Test
    void aRecordShowsItsFrozenCollectionEverywhere() {
        List<String> members = new ArrayList<>(List.of("ada"));
        Team team = new Team("a", members);
        Team same = new Team("a", List.of("ada"));

        team.freeze();
        members.add("bob");

        assertThat(team.members()).containsExactly("ada");
        assertThatThrownBy(() -> team.members().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThat(team)
                .isEqualTo(team)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .hasToString("Team[name=a, members=[ada]]");
        assertThat(same).isEqualTo(team);
    }
}

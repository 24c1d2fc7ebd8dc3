package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Makes random calls on a watched collection and on an unwatched twin, which is the model. The calls are those of the
 * running JDK's interfaces, on the collection, its parts, its iterators and its entries.
 */
class WatchedModelTest {
    private static final int SEEDS = Integer.getInteger("seeds", 20);
    private static final int STEPS = 30;
    private static final int STEPS_ON_A_COPY = 5;
    private static final List<String> WORDS = List.of("a", "b", "c", "d", "e", "f", "g", "Q", "q");
    private static final List<String> SOME = List.of("b", "c", "q", "e", "a");

    private static final Map<List<?>, List<Method>> METHODS = new ConcurrentHashMap<>();

    /** A look-up reorders a cache unseen, as the manual says. */
    private static final Set<String> LOOK_UPS = Set.of("get", "getOrDefault");

    static Stream<Named<Supplier<Object>>> kinds() {
        Comparator<String> backwards = (one, other) -> other.compareTo(one);
        return Stream.of(
                kind("ArrayList", () -> new ArrayList<>(SOME)),
                kind("LinkedList", () -> new LinkedList<>(SOME)),
                kind("Vector", () -> new Vector<>(SOME)),
                kind("CopyOnWriteArrayList", () -> new CopyOnWriteArrayList<>(SOME)),
                kind("fixed size", () -> Arrays.asList(SOME.toArray())),
                kind("fixed size, synchronized", () -> Collections.synchronizedList(Arrays.asList(SOME.toArray()))),
                kind("the last few", LastFew::new),
                kind("the last few, synchronized", () -> Collections.synchronizedList(new LastFew())),
                kind("ArrayDeque", () -> new ArrayDeque<>(SOME)),
                kind("ConcurrentLinkedDeque", () -> new ConcurrentLinkedDeque<>(SOME)),
                kind("LinkedBlockingDeque", () -> new LinkedBlockingDeque<>(SOME)),
                kind("LinkedHashSet", () -> new LinkedHashSet<>(SOME)),
                kind("HashSet with a large table", () -> filled(new HashSet<>(1024))),
                kind("head of a set", () -> new TreeSet<>(SOME).headSet("d")),
                kind(
                        "tail by a comparator",
                        () -> filled(new TreeSet<>(backwards)).tailSet("e", false)),
                kind(
                        "descending range",
                        () -> new TreeSet<>(SOME).subSet("b", true, "f", false).descendingSet()),
                kind(
                        "synchronized range",
                        () -> Collections.synchronizedNavigableSet(new TreeSet<>(SOME).headSet("e", true))),
                kind("concurrent range", () -> new ConcurrentSkipListSet<>(SOME).subSet("b", "f")),
                kind("keys", () -> filled(new LinkedHashMap<>()).keySet()),
                kind("sorted keys", () -> filled(new TreeMap<>()).navigableKeySet()),
                kind("set from a cache", () -> filled(Collections.newSetFromMap(new Cache<>()))),
                kind("HashMap with a large table", () -> filled(new HashMap<>(1024))),
                kind("HashMap with a small table", () -> filled(new HashMap<>(2))),
                kind("LinkedHashMap", () -> filled(new LinkedHashMap<>())),
                kind("cache by access order", () -> filled(new LinkedHashMap<>(16, 0.75f, true))),
                kind("bounded cache", () -> filled(new Cache<>())),
                kind("bounded cache, synchronized", () -> Collections.synchronizedMap(filled(new Cache<>()))),
                kind("ConcurrentHashMap", () -> filled(new ConcurrentHashMap<>())),
                kind("TreeMap", () -> filled(new TreeMap<>())),
                kind("range of a map", () -> filled(new TreeMap<>()).subMap("b", false, "f", true)),
                kind(
                        "concurrent range of a map",
                        () -> filled(new ConcurrentSkipListMap<>()).headMap("e")));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aWatchedCollectionAnswersAsItsTwinDoesAndNoResultGoesStale(Supplier<Object> kind) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            new Trial(kind, seed).run();
        }
    }

    private static Named<Supplier<Object>> kind(String name, Supplier<Object> maker) {
        return Named.of(name, maker);
    }

    private static <C extends Collection<String>> C filled(C collection) {
        collection.addAll(SOME);
        return collection;
    }

    private static <M extends Map<String, String>> M filled(M map) {
        SOME.forEach(key -> map.put(key, "a"));
        return map;
    }

    @SuppressWarnings("serial")
    static class Cache<V> extends LinkedHashMap<String, V> {
        Cache() {
            super(16, 0.75f, true);
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<String, V> eldest) {
            return size() > 3;
        }
    }

    @SuppressWarnings("serial")
    static class LastFew extends ArrayList<String> {
        LastFew() {
            super(SOME);
        }

        @Override
        public boolean add(String element) {
            super.add(element);
            return remove(0) != null;
        }
    }

    private record Pair(Object model, Object watched) {}

    private static final class Trial {
        private final Watched owner = new Watched();
        private final List<String> calls = new ArrayList<>();
        private final Random random;
        private final Pair whole;
        private final boolean reorders;

        Trial(Supplier<Object> kind, int seed) {
            random = new Random(seed);
            whole = new Pair(kind.get(), assign(kind.get()));
            reorders = whole.model instanceof Map<?, ?> map && isReorderedByALookUp((Map<?, ?>) kind.get(), map);
            calls.add("seed " + seed);
        }

        @SuppressWarnings("unchecked")
        private Object assign(Object container) {
            if (container instanceof Map) {
                owner.map = (Map<String, String>) container;
                return owner.map;
            }
            owner.collection = (Collection<String>) container;
            return owner.collection;
        }

        private static boolean isReorderedByALookUp(Map<?, ?> trial, Map<?, ?> untouched) {
            trial.get(trial.keySet().iterator().next());
            return !trial.toString().equals(untouched.toString());
        }

        void run() throws Exception {
            owner.acceptChanges();
            List<Integer> original = sorted(owner.text());
            Pair target = whole;
            for (int step = 0; step < STEPS; step++) {
                Pair part = call(target);
                if (step == STEPS / 2) {
                    editACopy();
                }
                assertThat(whole.watched).as("%s", calls).hasToString(whole.model.toString());
                assertThat(owner.text()).as("%s", calls).isEqualTo(owner.textAfresh());
                target = part != null ? part : random.nextInt(3) == 0 ? whole : target;
            }
            owner.rejectChanges();
            assertThat(sorted(owner.text())).as("%s", calls).isEqualTo(original);
        }

        /** The twin is left alone, so a call that reaches the original shows as a difference. */
        private void editACopy() throws Exception {
            Watched copy = owner.copy();
            Object container = copy.map != null ? copy.map : copy.collection;
            List<Method> methods = methodsOf(whole.model.getClass());
            for (int step = 0; step < STEPS_ON_A_COPY; step++) {
                Method method = methods.get(random.nextInt(methods.size()));
                copy.text();
                outcome(method, container, argumentsOf(method));
                assertThat(copy.text())
                        .as("%s, then %s on a copy", calls, method)
                        .isEqualTo(copy.textAfresh());
            }
        }

        private Object[] argumentsOf(Method method) {
            return Stream.of(method.getParameterTypes()).map(this::argument).toArray();
        }

        /** Gives what the call returns, if further calls can be made on that. */
        private Pair call(Pair target) throws IllegalAccessException {
            List<Method> methods = methodsOf(target.model.getClass());
            Method method = methods.get(random.nextInt(methods.size()));
            Object[] arguments = argumentsOf(method);
            calls.add(method.getDeclaringClass().getSimpleName() + "." + method.getName() + Arrays.toString(arguments));
            Object expected = outcome(method, target.model, arguments);
            Object actual = outcome(method, target.watched, arguments);
            if (expected != null && !methodsOf(expected.getClass()).isEmpty()) {
                assertThat(actual)
                        .as("%s", calls)
                        .isInstanceOf(method.getReturnType())
                        .isNotInstanceOf(Class.class);
                return new Pair(expected, actual);
            }
            assertThat(actual).as("%s", calls).isEqualTo(expected);
            return null;
        }

        private static Object outcome(Method method, Object target, Object[] arguments) throws IllegalAccessException {
            try {
                Object result = method.invoke(target, arguments);
                return result instanceof Object[] array ? Arrays.toString(array) : result;
            } catch (InvocationTargetException thrown) {
                return thrown.getCause().getClass();
            }
        }

        private List<Method> methodsOf(Class<?> type) {
            return METHODS.computeIfAbsent(List.of(type, reorders), key -> findMethods(type));
        }

        private List<Method> findMethods(Class<?> type) {
            return interfacesOf(type)
                    .filter(each -> each.getName().startsWith("java.util.") && Modifier.isPublic(each.getModifiers()))
                    .filter(each -> Stream.of(Collection.class, Map.class, Iterator.class, Map.Entry.class)
                            .anyMatch(family -> family.isAssignableFrom(each)))
                    .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                    .filter(this::canCall)
                    .distinct()
                    .sorted(Comparator.comparing(Method::toString))
                    .toList();
        }

        private boolean canCall(Method method) {
            String name = method.getName();
            return Modifier.isPublic(method.getModifiers())
                    && !Modifier.isStatic(method.getModifiers())
                    && !name.matches("take.*|.*[sS]tream|spliterator|forEach.*|comparator|hashCode|drainTo|clear")
                    && !(name.equals("toArray") && method.getParameterCount() > 0)
                    && !(reorders && LOOK_UPS.contains(name));
        }

        private static Stream<Class<?>> interfacesOf(Class<?> type) {
            return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                    .flatMap(parent -> Stream.concat(
                            parent.isInterface() ? Stream.of(parent) : Stream.empty(), interfacesOf(parent)));
        }

        private Object argument(Class<?> type) {
            String word = WORDS.get(random.nextInt(WORDS.size()));
            String other = WORDS.get(random.nextInt(WORDS.size()));
            Map<Class<?>, Object> choices = Map.ofEntries(
                    Map.entry(Object.class, word),
                    Map.entry(int.class, random.nextInt(5)),
                    Map.entry(long.class, 0L),
                    Map.entry(boolean.class, random.nextBoolean()),
                    Map.entry(TimeUnit.class, TimeUnit.SECONDS),
                    Map.entry(Collection.class, random.nextBoolean() ? List.of() : List.of(word)),
                    Map.entry(Map.class, Map.of(word, other)),
                    Map.entry(Comparator.class, Comparator.naturalOrder()),
                    Map.entry(Predicate.class, (Predicate<Object>) word::equals),
                    Map.entry(UnaryOperator.class, (UnaryOperator<Object>) item -> word.equals(item) ? other : item),
                    Map.entry(Function.class, (Function<Object, Object>) key -> word),
                    Map.entry(BiFunction.class, (BiFunction<Object, Object, Object>) (key, value) -> word));
            assertThat(choices).containsKey(type);
            return choices.get(type);
        }

        /** Undoing does not restore the order of a set or a map. */
        private static List<Integer> sorted(String text) {
            return text.chars().sorted().boxed().toList();
        }
    }
}

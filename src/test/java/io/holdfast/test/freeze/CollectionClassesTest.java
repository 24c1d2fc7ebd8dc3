package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.esotericsoftware.kryo.DefaultSerializer;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.internal.collection.FrozenList;
import io.holdfast.freeze.internal.collection.FrozenSubclasses;
import io.holdfast.test.support.Bypass;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fields that are declared as a class of collection, or as a type that says nothing. */
class CollectionClassesTest {
    private static final List<String> WORDS = List.of("c", "a", "d", "b");

    static class All implements Freezable, Serializable {
        private static final long serialVersionUID = 1L;
        ArrayList<String> arrayList = new ArrayList<>(WORDS);
        final LinkedList<String> linkedList = new LinkedList<>(WORDS);
        ArrayDeque<String> arrayDeque = new ArrayDeque<>(WORDS);
        HashSet<String> hashSet = new HashSet<>(WORDS);
        LinkedHashSet<String> linkedSet = new LinkedHashSet<>(WORDS);
        TreeSet<String> treeSet = new TreeSet<>(WORDS);
        HashMap<Object, Object> hashMap = filled(new HashMap<>());
        HashMap<Object, Object> linkedInHashMap = filled(new LinkedHashMap<>());
        final LinkedHashMap<Object, Object> linkedMap = filled(new LinkedHashMap<>());
        TreeMap<Object, Object> treeMap = filled(new TreeMap<>());
        Properties properties = filled(new Properties());
        ConcurrentMap<Object, Object> concurrent = filled(new ConcurrentHashMap<>());
        Iterable<String> iterable = new ArrayList<>(WORDS);
    }

    static class Holder implements Freezable {
        Object any;
        ArrayList<HashMap<String, HashSet<String>>> nested;
        Properties properties;
        ArrayList<String> list;
    }

    record Row(ArrayList<String> cells, Object extra) implements Freezable {}

    record Pair<A, B extends Serializable, C extends Iterable<?>>(A first, B second, C third) implements Freezable {}

    /** Stands for a later JDK's {@code ArrayList}. */
    public static class LaterList extends ArrayList<Object> {
        private static final long serialVersionUID = 1L;

        public long rotate(long by, double more, String why) {
            return by;
        }
    }

    static <M extends Map<Object, Object>> M filled(M map) {
        WORDS.forEach(word -> map.put(word, word + word));
        return map;
    }

    static Stream<Field> fields() {
        return Stream.of(All.class.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic());
    }

    /** A method is a mutator if it changes a writable twin, so the test needs no list that a new JDK could outdate. */
    @ParameterizedTest
    @MethodSource("fields")
    void everyPublicMethodOfThisJdkIsRefusedOrAnswersAsBefore(Field field) throws Exception {
        All frozen = new All();
        frozen.freeze();

        int refused = compare(field.getType(), field.get(frozen), () -> read(field, new All()), 2);

        assertThat(field.get(frozen)).hasToString(field.get(new All()).toString());
        assertThat(refused).isGreaterThanOrEqualTo(field.getType() == Iterable.class ? 0 : 7);
    }

    @ParameterizedTest
    @MethodSource("fields")
    void serializedAndThawedCopiesHaveTheOldClass(Field field) throws Exception {
        All frozen = new All();
        frozen.freeze();

        for (All copy :
                List.of(Bypass.reserialize(frozen), Copies.thawed(frozen), Copies.thawed(Copies.frozen(new All())))) {
            assertThat(field.get(copy))
                    .hasSameClassAs(field.get(new All()))
                    .hasToString(field.get(frozen).toString());
        }
    }

    @ParameterizedTest
    @MethodSource("fields")
    void theNameOfAFrozenClassLeadsKryoToItsSerializerInAnyProcess(Field field) throws Exception {
        All frozen = new All();
        frozen.freeze();
        Class<?> type = field.get(frozen).getClass();

        assertThat(List.of(type, Class.forName(type.getName())))
                .allMatch(each -> each.isAnnotationPresent(DefaultSerializer.class));
    }

    @Test
    void aMethodThatALaterJdkAddsIsRefused() throws Exception {
        Holder holder = new Holder();
        holder.any = Arrays.asList("a");
        holder.freeze();

        LaterList later = (LaterList)
                FrozenSubclasses.generate(LaterList.class, FrozenList.class).newInstance(holder.any);

        assertThat(later).containsExactly("a");
        assertThatThrownBy(() -> later.rotate(1, 2, "why"))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("LaterList.rotate is not known to leave its collection unchanged");
    }

    @Test
    void nestedClassesRefuseChangesAndOldReferencesReachNothing() {
        HashSet<String> inner = new HashSet<>(Set.of("a"));
        Holder holder = new Holder();
        holder.nested = new ArrayList<>(List.of(new HashMap<>(Map.of("key", inner))));

        holder.freeze();
        inner.clear();

        HashSet<String> shown = holder.nested.get(0).get("key");
        assertThat(shown).containsExactly("a");
        assertThatThrownBy(shown::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void whatAnObjectFieldHoldsCanStillBeCastToItsClass() {
        Holder holder = new Holder();
        holder.any = new LinkedHashMap<>(
                Map.of("rows", new ArrayList<>(List.of(new Properties(), new ConcurrentHashMap<>()))));

        holder.freeze();

        ArrayList<?> rows = (ArrayList<?>) ((LinkedHashMap<?, ?>) holder.any).get("rows");
        assertThatThrownBy(((Properties) rows.get(0))::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(((ConcurrentMap<?, ?>) rows.get(1))::clear)
                .isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void thatHoldsWhenAFieldDeclaredAsAnInterfaceHasTheSameCollection() {
        class Both implements Freezable {
            List<String> list = new ArrayList<>(WORDS);
            Object any = list;
        }
        Both both = new Both();

        both.freeze();

        assertThat(List.of(both, Copies.frozen(new Both())))
                .allSatisfy(
                        it -> assertThat(it.any).isInstanceOf(ArrayList.class).isEqualTo(it.list));
    }

    @Test
    @SuppressWarnings("serial")
    void anAnonymousSubclassPassesOnlyIfItAddsNothing() {
        Holder plain = new Holder();
        plain.list = new ArrayList<>() {
            {
                add("a");
            }
        };
        Holder special = new Holder();
        special.list = new ArrayList<>() {
            @Override
            public String get(int index) {
                return "always";
            }
        };

        plain.freeze();

        assertThat(plain.list).containsExactly("a");
        assertThatThrownBy(special::freeze).hasMessageContainingAll("Holder.list", "@Defensive");
    }

    @Test
    void aRecordShowsFrozenClassesToo() {
        ArrayList<String> cells = new ArrayList<>(WORDS);
        Row row = new Row(cells, cells);

        row.freeze();
        cells.clear();

        assertThat(row).isEqualTo(new Row(new ArrayList<>(WORDS), WORDS));
        assertThatThrownBy(row.cells()::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(((ArrayList<?>) row.extra())::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void soDoesARecordWhoseComponentsAreTypeVariables() {
        ArrayList<String> cells = new ArrayList<>(WORDS);
        Pair<List<String>, ArrayList<String>, List<String>> pair = new Pair<>(cells, cells, cells);

        pair.freeze();
        cells.clear();

        assertThat(List.of(pair.first(), pair.second(), pair.third(), pair.first, pair.second, pair.third))
                .allSatisfy(shown -> {
                    assertThat(shown).isEqualTo(WORDS);
                    assertThatThrownBy(shown::clear).isInstanceOf(UnsupportedOperationException.class);
                });
    }

    @Test
    void propertiesKeepTheDefaultsThatTheyHadAtTheFreeze() {
        Properties defaults = new Properties();
        defaults.setProperty("port", "80");
        Holder holder = new Holder();
        holder.properties = new Properties(defaults);
        holder.properties.setProperty("host", "a");

        holder.freeze();
        defaults.setProperty("port", "81");

        assertThat(holder.properties.getProperty("port")).isEqualTo("80");
        assertThat(holder.properties.get("port")).isNull();
        assertThat(holder.properties.stringPropertyNames()).containsOnly("host", "port");
        assertThat(Copies.thawed(holder).properties.getProperty("port")).isEqualTo("80");
    }

    @Test
    void propertiesWriteTheSameTextWhateverTheSizeOfTheirTable() throws IOException {
        Holder holder = new Holder();
        holder.properties = new Properties(4096);
        IntStream.range(0, 50).forEach(i -> holder.properties.setProperty("key." + i * i, "value"));
        List<Object> before = texts(holder.properties);

        holder.freeze();

        assertThat(texts(holder.properties)).isEqualTo(before);
    }

    private static List<Object> texts(Properties properties) throws IOException {
        StringWriter stored = new StringWriter();
        properties.store(stored, null);
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        properties.storeToXML(xml, null);
        return List.of(
                stored.toString().lines().skip(1).toList(),
                xml.toString(StandardCharsets.UTF_8),
                properties.stringPropertyNames().toString(),
                Collections.list(properties.propertyNames()),
                Collections.list(properties.keys()));
    }

    /** Gives the number of methods that were refused. */
    private static int compare(Class<?> type, Object frozen, Supplier<Object> twins, int depth) {
        int refused = 0;
        for (Method method : type.getMethods()) {
            if (Modifier.isStatic(method.getModifiers()) || method.getName().matches("wait|notify.*|getClass")) {
                continue;
            }
            Object twin = twins.get();
            String before = twin.toString();
            Object expected = answer(method, twin);
            Object answer = answer(method, frozen);
            assertThat(frozen).as(method.toString()).hasToString(before);
            if (answer == UnsupportedOperationException.class) {
                assertThat(method.getName())
                        .as("a read was refused")
                        .matches("(add|remove|retain|clear|set|put|poll|offer|push|pop|sort|replace|compute|merge|load"
                                + "|trimToSize|ensureCapacity).*");
                refused++;
            } else if (answer instanceof Iterator<?> iterator && !(answer instanceof Spliterator)) {
                assertThat(shown(iterator)).isEqualTo(shown(expected));
                assertThat(catchThrowable(iterator::remove))
                        .as(type + " " + method)
                        .isInstanceOf(UnsupportedOperationException.class);
            } else if (depth == 2 || !(answer instanceof Class || (answer == null && expected != null))) {
                // The JDK's own views may notice first that they are empty.
                assertThat(twin).as(method + " got through").hasToString(before);
                if (!method.getName().matches("hashCode|comparator")) {
                    assertThat(shown(answer)).as(method.toString()).isEqualTo(shown(expected));
                }
                if (depth > 1 && (answer instanceof Collection || answer instanceof Map) && !isCopy(method)) {
                    compare(method.getReturnType(), answer, () -> answer(method, twins.get()), depth - 1);
                }
            }
        }
        return refused;
    }

    private static boolean isCopy(Method method) {
        return method.getName().matches("clone|stringPropertyNames");
    }

    private static String shown(Object result) {
        List<Object> all = new ArrayList<>();
        if (result instanceof Iterator<?> iterator) {
            iterator.forEachRemaining(all::add);
        } else if (result instanceof Enumeration<?> enumeration) {
            all.addAll(Collections.list(enumeration));
        } else if (result instanceof Spliterator<?> spliterator) {
            spliterator.forEachRemaining(all::add);
        } else if (result instanceof Stream<?> stream) {
            stream.sequential().forEachOrdered(all::add);
        } else if (result instanceof Object[] array) {
            Collections.addAll(all, array);
        } else {
            return String.valueOf(result);
        }
        return all.toString();
    }

    private static Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static Object answer(Method method, Object target) {
        Object[] arguments = Stream.of(method.getParameterTypes())
                .map(type -> type == Object.class
                                && target.toString().startsWith("[")
                                && target.toString().contains("=")
                        ? Map.entry("b", "bb")
                        : sample(type))
                .toArray();
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            return e.getCause().getClass();
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static Object sample(Class<?> type) {
        IntFunction<Object[]> arrays = Object[]::new;
        Object plain = Map.ofEntries(
                        Map.entry(int.class, 1),
                        Map.entry(boolean.class, true),
                        Map.entry(Object.class, "b"),
                        Map.entry(String.class, "b"),
                        Map.entry(Object[].class, new Object[0]),
                        Map.entry(IntFunction.class, arrays),
                        Map.entry(Collection.class, List.of("b")),
                        Map.entry(Map.class, Map.of("b", "x")),
                        Map.entry(Comparator.class, Comparator.naturalOrder()),
                        Map.entry(Charset.class, StandardCharsets.UTF_8),
                        Map.entry(Reader.class, new StringReader("x=y")),
                        Map.entry(InputStream.class, new ByteArrayInputStream(new byte[] {'x'})),
                        Map.entry(Writer.class, Writer.nullWriter()),
                        Map.entry(OutputStream.class, OutputStream.nullOutputStream()),
                        Map.entry(PrintStream.class, new PrintStream(OutputStream.nullOutputStream())),
                        Map.entry(PrintWriter.class, new PrintWriter(Writer.nullWriter())))
                .get(type);
        return plain != null
                ? plain
                : Proxy.newProxyInstance(null, new Class<?>[] {type}, (proxy, method, arguments) -> true);
    }
}

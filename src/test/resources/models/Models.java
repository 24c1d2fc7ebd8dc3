import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.InputSource;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3ReaderEx;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Freezes the model of each file below a folder. It prints what goes wrong, and then the counts. */
public class Models {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Stream.of(type.getMethods())
                    .filter(method -> !Modifier.isStatic(method.getModifiers()))
                    .filter(method -> method.getName().matches(method.getParameterCount() == 0 ? "get.*" : "set.*"))
                    .filter(method -> method.getParameterCount() < 2)
                    // These getters fill their map after they have stored it.
                    .filter(method -> !method.getName().endsWith("AsMap"))
                    .toList();
        }
    };

    private static int refusals;

    interface Format<T> {
        /** Gives null for a file that the library itself cannot read. */
        T read(Path file) throws IOException;

        String write(T model) throws IOException;
    }

    static class Poms implements Format<Model> {
        @Override
        public Model read(Path file) throws IOException {
            try (InputStream in = Files.newInputStream(file)) {
                return new MavenXpp3ReaderEx().read(in, false, new InputSource());
            } catch (XmlPullParserException | IOException malformed) {
                return null;
            }
        }

        @Override
        public String write(Model model) throws IOException {
            StringWriter text = new StringWriter();
            new MavenXpp3Writer().write(text, model);
            return text.toString();
        }
    }

    static class Pages implements Format<Node> {
        @Override
        public Node read(Path file) throws IOException {
            Parser parser = Parser.builder()
                    .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                    .build();
            return parser.parse(Files.readString(file));
        }

        @Override
        public String write(Node page) {
            return HtmlRenderer.builder().build().render(page);
        }
    }

    public static void main(String[] arguments) throws Exception {
        Format<?> format = arguments[1].equals(".pom") ? new Poms() : new Pages();
        int frozen = 0;
        try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
            for (Path file :
                    all.filter(path -> path.toString().endsWith(arguments[1])).toList()) {
                try {
                    frozen += freeze(format, file) ? 1 : 0;
                } catch (RuntimeException | InvocationTargetException e) {
                    System.out.println(file + ": " + e + (e.getCause() == null ? "" : ", " + e.getCause()));
                }
            }
        }
        System.out.println(frozen + " frozen, " + refusals + " changes refused");
    }

    /** The text is taken from a second model, so that no getter of the first has run before the freeze. */
    private static <T> boolean freeze(Format<T> format, Path file) throws Exception {
        T model = format.read(file);
        if (model == null) {
            return false;
        }
        String before = format.write(format.read(file));
        ((Freezable) model).freeze();
        require(format.write(model).equals(before), "the text differs");
        tryEveryChange(model);
        require(format.write(model).equals(before), "the text has changed");
        require(!((Freezable) Copies.thawed(model)).isFrozen(), "the copy is frozen");
        if (model instanceof Model pom) {
            Model clone = pom.clone();
            clone.addProperty("a", "b");
            clone.getModules().add("c");
        }
        return true;
    }

    private static void tryEveryChange(Object root) throws Exception {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Object next = open.pop();
            if (next instanceof Map<?, ?> map) {
                open.addAll(map.values());
                expect(UnsupportedOperationException.class, () -> map.put(null, null), "a " + map.getClass());
            } else if (next instanceof Collection<?> collection) {
                open.addAll(collection);
                expect(UnsupportedOperationException.class, () -> collection.add(null), "a " + collection.getClass());
            } else if (next instanceof Object[] array) {
                Collections.addAll(open, array);
            } else if (next instanceof Freezable && seen.add(next)) {
                for (Method method : ACCESSORS.get(next.getClass())) {
                    if (method.getParameterCount() == 1) {
                        Object zero = Array.get(Array.newInstance(method.getParameterTypes()[0], 1), 0);
                        expect(FrozenException.class, () -> set(method, next, zero), method.toString());
                    } else {
                        Stream.ofNullable(method.invoke(next)).forEach(open::add);
                    }
                }
            }
        }
    }

    private static void set(Method setter, Object target, Object value) {
        try {
            setter.invoke(target, setter.getParameterTypes()[0] == List.class ? List.of() : valueFor(setter, value));
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Some setters check their argument first. */
    private static Object valueFor(Method setter, Object zero) {
        return setter.getName().equals("setLevel") ? (Object) 1 : zero;
    }

    private static void expect(Class<?> refusal, Runnable change, String what) {
        try {
            change.run();
        } catch (RuntimeException e) {
            require(refusal.isInstance(e), what + " threw " + e);
            refusals++;
            return;
        }
        throw new IllegalStateException(what + " accepted a change");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalStateException(otherwise);
        }
    }
}

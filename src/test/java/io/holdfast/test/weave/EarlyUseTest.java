package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * A supertype's static initializer uses a class before that has set up its join points. The use then does what it does
 * later, or is refused with Holdfast's own exception.
 */
@Tag(Tiers.COMPILES)
class EarlyUseTest {
    /** The steps have a {@code Sub} named {@code it}, and end by returning what they have seen. */
    record Use(String name, String sub, String steps) {
        @Override
        public String toString() {
            return name;
        }
    }

    static final List<Use> USES = List.of(
            new Use(
                    "frozen",
                    "class Sub extends Base implements Freezable { int n; void set() { n = 1; } }",
                    "it.freeze(); it.set(); return 0;"),
            new Use(
                    "frozenInGetter",
                    "class Sub extends Base implements Freezable { int n; int get() { return n = 1; } }",
                    "it.freeze(); return it.get();"),
            new Use(
                    "immutable",
                    "@Immutable class Sub extends Base { int n; void set() { n = 1; } }",
                    "it.set(); return 0;"),
            new Use(
                    "filled",
                    "class Sub extends Base implements Freezable { @LazyInit String s; String get() { if (s == null) s = \"a\"; return s; } }",
                    "it.freeze(); return it.get();"),
            new Use(
                    "defensive",
                    "class Sub extends Base implements Freezable { @Defensive int[] a = {1}; int get() { a[0]++; return a[0]; } }",
                    "it.freeze(); return it.get();"),
            new Use(
                    "record",
                    "record Sub(List<String> a) implements Shape, Freezable { Sub() { this(new ArrayList<>()); } }",
                    "it.freeze(); return it.toString() + it.hashCode();"),
            new Use(
                    "writeOnce",
                    "class Sub extends Base { @WriteOnce int n; void set() { n = 1; } }",
                    "it.set(); it.set(); return 0;"),
            new Use(
                    "required",
                    "class Sub extends Base { @WriteOnce(required = true) int n; int get() { return n; } }",
                    "return it.get();"),
            new Use(
                    "monotonic",
                    "class Sub extends Base { @Monotonic int n; void set() { n--; } }",
                    "it.set(); return 0;"),
            new Use(
                    "accessorOnly",
                    "class Sub extends Base { @AccessorOnly private int n; int getN() { return n; } }",
                    "return it.getN();"),
            new Use(
                    "stored",
                    "class Sub extends Base { @Store Map<String, Object> s = new HashMap<>(); @Stored int n; void set() { n = 1; } }",
                    "it.set(); return it.s;"),
            new Use(
                    "lazy",
                    "class Sub extends Base { @Lazy Object get() { return new Object(); } }",
                    "return it.get() == it.get();"),
            new Use(
                    "lazyStatic",
                    "class Sub extends Base { @Lazy static Object get() { return new Object(); } }",
                    "return Sub.get() == Sub.get();"),
            new Use(
                    "computed",
                    "@io.holdfast.reactive.Reactive class Sub extends Base { @io.holdfast.reactive.Computed Object get() { return new Object(); } }",
                    "return it.get() == it.get();"),
            new Use(
                    "tooEarly",
                    "class Sub extends Base { @Initializer void open() {} @RequiresInit void use() {} }",
                    "it.use(); return 0;"),
            new Use(
                    "initialized",
                    "class Sub extends Base { @Initializer void open() {} }",
                    "it.open(); it.open(); return 0;"),
            new Use(
                    "locked",
                    "@Guarded class Sub extends Base { private int n; @Reads int get() { return n++; } }",
                    "return it.get();"),
            new Use(
                    "upgraded",
                    "@Guarded class Sub extends Base { void set() {} @Reads void get() { set(); } }",
                    "it.get(); return 0;"),
            new Use(
                    "hooked",
                    "class Sub extends Base implements GetHook { int getN() { return 1; } public Object aroundGet(PropertyRead r) { return 2; } }",
                    "return it.getN();"),
            new Use(
                    "redirected",
                    "class Sub extends Base { boolean on = true; @Redirect(when = \"on\", to = \"b\") int a() { return 1; } int b() { return 2; } }",
                    "return it.a();"),
            new Use(
                    "intercepted",
                    "class Two implements Interceptor { public Object intercept(Invocation c) { return 2; } } class Sub extends Base { @Intercept(Two.class) int a() { return 1; } }",
                    "return it.a();"),
            new Use(
                    "callSuper",
                    "class Mid extends Base { int n; @CallSuper(auto = true) void close(int by) { n += by; } } class Sub extends Mid { @Override void close(int by) {} }",
                    "it.close(2); return it.n;"),
            new Use(
                    "tracked",
                    "class Sub extends Base implements Tracked { int n; void set() { n = 1; } }",
                    "it.set(); return it.changes().size();"),
            new Use(
                    "invalid",
                    "class Sub extends Base implements Forwardable { void use() {} }",
                    "it.invalidate(); it.use(); return 0;"));

    private static final Map<Route, Path> BUILT = new EnumMap<>(Route.class);

    @BeforeAll
    static void build(@TempDir Path folder) {
        Path sources = folder.resolve("src");
        USES.forEach(use -> Compilers.write(
                sources, use.name() + "/Main.java", """
                package %s; %s %s
                class Base { static final String EARLY = Main.attempt(); }
                interface Shape { String EARLY = Main.attempt(); default void draw() {} }
                public class Main {
                    static Object use() { Sub it = new Sub(); %s }
                    static String attempt() { try { return use().toString(); } catch (RuntimeException e) { return e.toString(); } }
                    public static List<String> run() { new Sub(); return List.of(Sub.EARLY, attempt()); }
                }
                """.formatted(use.name(), Route.IMPORTS, use.sub(), use.steps())));
        for (Route route : Route.values()) {
            BUILT.put(route, route.buildAll(folder.resolve(route.name()), sources));
        }
    }

    @ParameterizedTest
    @FieldSource("USES")
    void anEarlyUseKeepsItsRuleOrIsRefusedAsTooEarly(Use use) throws Exception {
        List<?> byWeaver = earlyAndLate(use, Route.WEAVER);

        assertThat(byWeaver.get(0).toString())
                .satisfiesAnyOf(
                        early -> assertThat(withoutMessage(early)).isEqualTo(withoutMessage(byWeaver.get(1))),
                        early -> assertThat(early)
                                .startsWith("io.holdfast.MisuseException: Sub is used by")
                                .endsWith("[used-before-class-init]"));
        assertThat(earlyAndLate(use, Route.AJC_WEAVES)).isEqualTo(byWeaver);
        assertThat(earlyAndLate(use, Route.AJC_COMPILES)).isEqualTo(byWeaver);
    }

    /** An early refusal may name only the class, where a later one names the member. */
    private static String withoutMessage(Object outcome) {
        return outcome.toString().replaceFirst("^(io\\.holdfast\\.\\S+Exception): .*", "$1");
    }

    private static List<?> earlyAndLate(Use use, Route route) throws Exception {
        try (URLClassLoader loader = Compilers.load(BUILT.get(route))) {
            return (List<?>)
                    loader.loadClass(use.name() + ".Main").getMethod("run").invoke(null);
        }
    }
}

package io.holdfast.test.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A class that ProGuard has processed without Holdfast's rules is refused, and never runs unprotected. */
@Tag(Tiers.FULL)
class WithoutRulesIT {
    private static final List<String> ROUTES = List.of("ajc", "weaver");
    private static final int CASES = 11;
    private static final String KEEP_ALL = "-keep class app.** { *; }\n";
    private static final String HELD = ": held";
    private static final String REFUSED = "META-INF/proguard/holdfast.pro of the Holdfast jar. [shrunk-class]";

    /** It is woven, and never shrunk. */
    private static final String LIBRARY = """
            package library;
            public class Entity {
                @io.holdfast.cache.Lazy protected int id() { return 1; }
                public static void main(String[] arguments) throws Exception {
                    new Entity().id();
                    Class.forName(arguments[0]).getMethod("main", String[].class).invoke(null, (Object) arguments);
                }
            }
            """;

    /** Each case does what a rule forbids, and has classes of its own. */
    private static final String PROGRAM = """
            import io.holdfast.call.*; import io.holdfast.field.*; import io.holdfast.freeze.*;
            import io.holdfast.init.*;
            class Deny implements Interceptor {
                public Object intercept(Invocation call) { throw new SecurityException(); }
            }
            class Desk { @Intercept(Deny.class) void refund() {} }
            class Safe { void open() { turn(); } @Intercept(Deny.class) private void turn() {} }
            class Bank { @Intercept(Deny.class) static void rob() {} }
            interface Door { @Intercept(Deny.class) static void force() {} }
            @RequiresInit class Gateway { @Initializer void connect() {} void charge() {} }
            @RequiresInit class Line { @Initializer void connect() {} void charge() {} }
            @Immutable class Price { int cents; void raise() { cents++; } }
            @Immutable class Fee { int cents; void raise() { cents++; } }
            @Immutable class Product extends library.Entity { int stock; void sell() { stock--; } }
            class Venue { @WriteOnce static int id; }
            class Base { int size() { return 0; } }
            class Ticket extends Base { @Monotonic int seat = 2; }
            public class Main {
                interface Step { void run() throws Exception; }
                public static void main(String[] arguments) {
                    for (int i = 0; outcome(i) instanceof String line; i++) System.out.println(line);
                }
                public static Object outcome(int number) {
                    return switch (number) {
                        case 0 -> attempt("method", () -> new Desk().refund());
                        case 1 -> attempt("private method", () -> new Safe().open());
                        case 2 -> attempt("static method", () -> Bank.rob());
                        case 3 -> attempt("interface", () -> Door.force());
                        case 4 -> attempt("rule on a class", () -> new Gateway().charge());
                        case 5 -> attempt("the same, never constructed", () -> allocate(Line.class).charge());
                        case 6 -> attempt("immutable", () -> new Price().raise());
                        case 7 -> attempt("the same, never constructed", () -> allocate(Fee.class).raise());
                        case 8 -> attempt("below a sound library's class", () -> new Product().sell());
                        case 9 -> attempt("static field", () -> { Venue.id = 1; Venue.id = 2; });
                        case 10 -> attempt("below a plain class", () -> new Ticket().seat = 1);
                        default -> null;
                    };
                }
                static <T> T allocate(Class<T> type) throws Exception {
                    return type.cast(sun.reflect.ReflectionFactory.getReflectionFactory()
                            .newConstructorForSerialization(type, Object.class.getConstructor()).newInstance());
                }
                static String attempt(String name, Step step) {
                    String outcome = "UNPROTECTED";
                    try {
                        step.run();
                    } catch (SecurityException | io.holdfast.ViolationException violation) {
                        outcome = "held";
                    } catch (Throwable thrown) {
                        while (thrown.getCause() != null) thrown = thrown.getCause();
                        outcome = thrown.toString();
                    }
                    return name + ": " + outcome;
                }
            }
            """;

    @TempDir
    static Path shared;

    private static Shrinkers shrinkers;
    private static Path library;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() {
        shrinkers = Shrinkers.fetchInto(shared.resolve("tools"));
        Path plain =
                Compilers.javac(Compilers.write(shared.resolve("l"), "Entity.java", LIBRARY), shared.resolve("lp"));
        library = Weaver.weave(plain, shared.resolve("library"));
        assertThat(Compilers.weave(compile("ajc"), shared.resolve("ajc"), library))
                .isEmpty();
        Weaver.weave(compile("weaver"), shared.resolve("weaver"), library);
    }

    @Test
    void unshrunkEveryRuleHolds() {
        assertThat(outcomes(Compilers.withLibrary(library, shared.resolve("ajc"), shared.resolve("weaver"))))
                .allMatch(line -> line.endsWith(HELD));
    }

    @Test
    void aClassThatHasLostItsAnnotationsIsRefused() throws IOException {
        Path app = shrinkApplication(KEEP_ALL);

        assertThat(outcomes(Compilers.withLibrary(library, app))).allMatch(line -> line.endsWith(REFUSED));

        // In one jar with a sound class, which is used first and so answers for the jar.
        Map<String, byte[]> merged = Jars.entriesOf(app);
        merged.putAll(Jars.entriesOf(library));
        assertThat(outcomes(Compilers.withLibrary(Jars.write(folder.resolve("merged.jar"), merged))))
                .allMatch(line -> line.endsWith(REFUSED) || line.endsWith(HELD));
    }

    /** Holdfast loses its names and annotations, or its annotations alone. */
    @ParameterizedTest
    @ValueSource(strings = {"", "-keepnames class io.holdfast.** { *; } -keep @interface *"})
    void soIsEveryClassIfHoldfastWasShrunkToo(String more) throws Exception {
        Path out = folder.resolve("out.jar");
        List<Path> inputs = List.of(
                shared.resolve("ajc"), shared.resolve("weaver"), library, Compilers.HOLDFAST, Compilers.ASPECTJRT);
        shrinkers
                .proGuard(folder, Shrinkers.options(inputs, List.of(), out) + KEEP_ALL + "-dontwarn -dontnote " + more)
                .succeeded();

        // Each case gets a loader of its own, because the JVM does not repeat why a class could not be initialized.
        for (String route : ROUTES) {
            for (int number = 0; number < CASES; number++) {
                try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {out.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
                    Method outcome = loader.loadClass("app." + route + ".Main").getMethod("outcome", int.class);
                    assertThat(outcome.invoke(null, number)).asString().endsWith(REFUSED);
                }
            }
        }
    }

    /** The members are renamed, the classes are renamed, or a private method is inlined. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-keep class app.** -dontoptimize",
                "-keepclassmembers class app.** { *; }",
                "-dontobfuscate -keepclassmembers class app.** { <init>(); <fields>; void connect(); }"
            })
    void withTheAnnotationsAloneARuleHoldsOrItsClassIsRefused(String options) {
        Path app = shrinkApplication("-keepattributes *Annotation*\n"
                + "-keep class app.*.Main { public static void main(java.lang.String[]); }\n"
                + "-keep class app.*.Deny { <init>(); }\n" + options);

        assertThat(outcomes(Compilers.withLibrary(library, app)))
                .allMatch(line -> line.endsWith(REFUSED) || line.endsWith(HELD))
                .anyMatch(line -> line.endsWith(REFUSED));
    }

    private static Path compile(String route) {
        Path sources =
                Compilers.write(shared.resolve(route + "-src"), "Main.java", "package app." + route + ";" + PROGRAM);
        return Compilers.javac(sources, shared.resolve(route + "-plain"), library);
    }

    private Path shrinkApplication(String options) {
        Path out = folder.resolve("out.jar");
        List<Path> inputs = ROUTES.stream().map(shared::resolve).toList();
        List<Path> libraries = List.of(library, Compilers.HOLDFAST, Compilers.ASPECTJRT);
        shrinkers
                .proGuard(folder, Shrinkers.options(inputs, libraries, out) + "-dontwarn -dontnote " + options)
                .succeeded();
        return out;
    }

    private List<String> outcomes(String classPath) {
        List<String> lines = new ArrayList<>();
        for (String route : ROUTES) {
            Command.briefJava(folder, "-cp", classPath, "library.Entity", "app." + route + ".Main")
                    .succeeded()
                    .lines()
                    .forEach(line -> lines.add(route + ", " + line));
        }
        assertThat(lines).hasSize(ROUTES.size() * CASES);
        return lines;
    }
}

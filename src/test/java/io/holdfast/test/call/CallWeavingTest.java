package io.holdfast.test.call;

import static io.holdfast.test.support.Compilers.ajc;
import static io.holdfast.test.support.Compilers.javac;
import static io.holdfast.test.support.Compilers.load;
import static io.holdfast.test.support.Compilers.weave;
import static io.holdfast.test.support.Compilers.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.Holdfast;
import io.holdfast.NotWovenException;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library module and an application module, built in each of the ways that users build them. */
@Tag(Tiers.COMPILES)
class CallWeavingTest {
    private static final String LIBRARY = """
            package library;
            import io.holdfast.call.*;
            public class Library {
                public static class Bracket implements Interceptor {
                    public Object intercept(Invocation call) throws Throwable {
                        return "[" + call.proceed(call.arguments()) + call.metadata().getOrDefault("mark", "") + "]";
                    }
                }
                public static class Base<T> {
                    @Intercept(Bracket.class) public String name(T key) { return "base"; }
                }
                @Intercept(Bracket.class) public static class Whole<T> {}
                @Intercept(Bracket.class) public interface Port<T> { String read(T key); void close(); }
                public static class Switch {
                    boolean on = true;
                    @Redirect(when = "on", to = "other") public String get() { return "body"; }
                    private String other() { return "other"; }
                }
            }
            """;

    private static final String APPLICATION = """
            package application;
            import io.holdfast.call.Meta;
            import java.util.function.Supplier;
            import library.Library.*;
            public class Application {
                public static class Sub extends Base<String> {
                    public String name(String key) { return "sub" + super.name(key); }
                }
                public static class Part extends Whole<String> { String added() { return "part"; } }
                public static class Wire implements Port<String> {
                    public String read(String key) { return "wire"; }
                    public void close() {}
                }
                @Meta(method = "name", key = "mark", value = "!") public static class Marked extends Base<String> {}
                public static class Subclasses implements Supplier<String> {
                    public String get() {
                        Base<String> sub = new Sub();
                        return sub.name("") + new Part().added() + new Wire().read("") + new Marked().name("");
                    }
                }
                public static class Caller implements Supplier<String> {
                    public String get() { return new Base<String>().name("") + new Switch().get(); }
                }
            }
            """;

    private static final String ALL_INTERCEPTED = "[subbase][part][wire][base!]";

    @TempDir
    static Path folder;

    private static Path plainLibrary;
    private static Path library;
    private static Path sources;
    private static Path plain;
    private static Path woven;

    @BeforeAll
    static void build() {
        plainLibrary = javac(write(folder.resolve("library"), "library/Library.java", LIBRARY), folder.resolve("a"));
        library = folder.resolve("b");
        assertThat(weave(plainLibrary, library)).isEmpty();
        sources = write(folder.resolve("application"), "application/Application.java", APPLICATION);
        plain = javac(sources, folder.resolve("c"), library);
        woven = folder.resolve("d");
        assertThat(weave(plain, woven, library)).isEmpty();
    }

    private static Object run(String name, Path... classPath) throws Exception {
        try (URLClassLoader loader = load(classPath)) {
            Class<?> type = loader.loadClass("application.Application$" + name);
            return ((Supplier<?>) type.getConstructor().newInstance()).get();
        }
    }

    @Test
    void subtypesInAnotherModuleAreCovered() throws Exception {
        Path compiled = folder.resolve("compiled");
        assertThat(ajc(sources, compiled, library)).isEmpty();

        assertThat(run("Subclasses", woven, library)).isEqualTo(ALL_INTERCEPTED);
        assertThat(run("Subclasses", compiled, library)).isEqualTo(ALL_INTERCEPTED);
    }

    @Test
    void weavingTwiceStillInterceptsOnce() throws Exception {
        Path twice = folder.resolve("twice");
        assertThat(weave(woven, twice, library)).isEmpty();

        assertThat(run("Subclasses", twice, library)).isEqualTo(ALL_INTERCEPTED);
    }

    @Test
    void aUsersAspectInsideSeesTheChangedArguments() throws Exception {
        Path own = write(folder.resolve("own"), "application/Application.java", """
                package application;
                import io.holdfast.call.*;
                public class Application {
                    static class Replace implements Interceptor {
                        public Object intercept(Invocation call) throws Throwable { return call.proceed("new"); }
                    }
                    public static class Traced implements java.util.function.Supplier<String> {
                        public String get() { return echo("old"); }
                        @Intercept(Replace.class) String echo(String text) { return text; }
                    }
                }
                """);
        write(own, "application/Trace.aj", """
                package application;
                aspect Trace {
                    declare precedence: io.holdfast..*, Trace;
                    String around(): execution(String echo(String)) {
                        return thisJoinPoint.getArgs()[0] + " " + proceed();
                    }
                }
                """);
        Path compiled = folder.resolve("traced");
        assertThat(ajc(own, compiled)).isEmpty();

        assertThat(run("Traced", compiled)).isEqualTo("new new");
    }

    @Test
    void aCallerNeedsNoWeavingAndGetsNone() throws Exception {
        String caller = "application/Application$Caller.class";

        assertThat(run("Caller", plain, library)).isEqualTo("[base]other");
        assertThat(woven.resolve(caller)).hasSameBinaryContentAs(plain.resolve(caller));
    }

    @Test
    void anUnwovenOverrideIsRefusedWhenItIsConstructed() {
        assertThatThrownBy(() -> run("Subclasses", plain, library))
                .isInstanceOf(NotWovenException.class)
                .hasMessageContaining("Application$Sub");
    }

    @Test
    void everyUnwovenUseFailsRequireWoven() throws Exception {
        try (URLClassLoader loader = load(plain, plainLibrary)) {
            for (String name : List.of(
                    "library.Library$Base",
                    "library.Library$Switch",
                    "application.Application$Part",
                    "application.Application$Wire")) {
                Class<?> type = loader.loadClass(name);

                assertThatThrownBy(() -> Holdfast.requireWoven(type)).isInstanceOf(NotWovenException.class);
            }
        }
    }
}

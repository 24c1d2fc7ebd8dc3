package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each body gets the same verdict, at the same line, under every kind of advice and from either compiler. */
@Tag(Tiers.COMPILES)
class SuperCallPathsTest {
    private static final String MARK = "/*!*/";

    /** Bodies of {@code int getX()}. A bar breaks the line, and the mark is on the return that lacks the call. */
    private static final List<String> BODIES = List.of(
            "return super.getX();",
            "/*!*/ return 1;",
            "if (flag) { | /*!*/ return 1; | } | return super.getX();",
            "if (flag) { | return super.getX(); | } | /*!*/ return 1;",
            "if (flag) { | super.getX(); | } else { | super.getX(); | } | return 1;",
            "/*!*/ return flag ? super.getX() : 1;",
            "while (flag) { | super.getX(); | } | /*!*/ return 1;",
            "do { | super.getX(); | } while (flag); | return 1;",
            "switch (count) { | case 1: return super.getX(); | case 2: | /*!*/ return 2; | default: throw new Error(); }",
            "return switch (count) { | case 1 -> super.getX(); | default -> throw new Error(); | };",
            "throw new IllegalStateException();",
            "once = 1; | throw new IllegalStateException();",
            "once = 1; | return super.getX();",
            "once = 1; | /*!*/ return once;",
            "for (;;) { | work(); | }",
            "IntSupplier later = () -> super.getX(); | /*!*/ return later.getAsInt();",
            "IntSupplier later = super::getX; | /*!*/ return later.getAsInt();",
            "/*!*/ return super.getX(1);",
            "/*!*/ return other.getX();",
            "/*!*/ return viaHelper();",
            "synchronized (this) { | return super.getX(); | }",
            "try { | work(); | return 1; | } finally { | super.getX(); | }",
            "try { | work(); | return super.getX(); | } finally { | work(); | }",
            "try { | return super.getX(); | } catch (RuntimeException e) { | return 1; | }",
            "try { | work(); | return super.getX(); | } catch (RuntimeException e) { | /*!*/ return 1; | }",
            "try { | work(); | } catch (RuntimeException e) { | work(); | } | return super.getX();",
            "try { | work(); | return super.getX(); | } catch (RuntimeException e) { | throw e; | }",
            "try { | read(); | return super.getX(); | } catch (IOException e) { | /*!*/ return 1; | }",
            "try { | work(); | super.getX(); | read(); | } catch (IOException e) { | work(); | } | return 1;",
            "try { | if (flag) throw new Error(); | super.getX(); | read(); | } catch (IOException e) { } | return 1;",
            "try { | if (flag) throw new Error(); | return super.getX(); | } catch (Error e) { | /*!*/ return 1; | }",
            "try { | try { work(); } finally { super.getX(); } | } catch (RuntimeException e) { } | return 1;",
            "try { | try { work(); super.getX(); } finally { flag2 = 1; } | read(); | } catch (IOException e) { }"
                    + " | return 1;",
            "try { | try { read(); } finally { work(); } | super.getX(); | } catch (IOException e) { } | /*!*/ return 1;",
            "try (StringReader in = new StringReader(\"\")) { | return super.getX(); | }",
            "try { | once = 1; | return super.getX(); | } catch (RuntimeException e) { | /*!*/ return 1; | }",
            "try { | once = 1; | super.getX(); | read(); | } catch (IOException e) { } | return 1;",
            "try { | Object[] all = {1, 2L}; | Runnable r = () -> {}; | return super.getX(); | } catch (Exception e) {"
                    + " | return 1; | }",
            "try { | return other.count + super.getX(); | } catch (NullPointerException e) { | /*!*/ return 1; | }",
            "try { | int n = 1, z = 0; | return n / z + super.getX(); | } catch (ArithmeticException e) { | /*!*/ return 1; }");

    /** What stands before the base class, after its name, before the override, and among the members. */
    private record Advice(String onClass, String parents, String onMethod, String members) {}

    private static final String HOOK = "public Object aroundGet(PropertyRead read) { return read.proceed(); }";
    private static final String PASS = "public static class Pass implements Interceptor {"
            + " public Object intercept(Invocation call) throws Throwable { return call.proceed(); } }";
    private static final String INTERCEPT = "@Intercept(Base.Pass.class) ";
    private static final String REDIRECT = "@Redirect(when = \"flag\", to = \"viaHelper\") ";
    private static final Map<String, Advice> ADVICE = new TreeMap<>(Map.of(
            "none", new Advice("", "", "", ""),
            "foreign", new Advice("", "", "", ""),
            "hook", new Advice("", "implements GetHook", "", HOOK),
            "lazy", new Advice("", "", "@Lazy", ""),
            "intercepted", new Advice("", "", INTERCEPT, PASS),
            "redirected", new Advice("", "", REDIRECT, ""),
            "observed", new Advice("", "implements ObservableBean", "", ""),
            "locked", new Advice("@Guarded", "", "", ""),
            "forwarded", new Advice("", "implements Forwardable", "", ""),
            "all",
                    new Advice(
                            "@Guarded",
                            "implements GetHook, ObservableBean, Forwardable",
                            INTERCEPT + REDIRECT + "@Lazy",
                            HOOK + PASS)));

    /** A user's own aspect, with each kind of advice on the body and inside it. */
    private static final String FOREIGN_ASPECT = """
            package foreign;

            aspect Tracing {
                pointcut body(): execution(int foreign.Case*.getX());
                before(): body() {}
                int around(): body() { return thisJoinPoint.getArgs().length > 0 ? 0 : proceed(); }
                after(): body() {}
                after() returning(int result): body() {}
                Object around(): withincode(int foreign.Case*.getX()) && (call(* foreign.*.*(..)) || get(* foreign.*.*)) {
                    return proceed();
                }
            }
            """;

    private static Map<String, Checker.Result> results;

    @BeforeAll
    static void build(@TempDir Path folder) {
        Path sources = folder.resolve("sources");
        ADVICE.forEach((name, advice) -> Compilers.write(sources, name + "/" + name + ".java", source(name, advice)));
        Path plain = Compilers.javac(sources, folder.resolve("plain"));
        Compilers.write(sources, "foreign/Tracing.aj", FOREIGN_ASPECT);
        assertThat(Compilers.weave(plain, folder.resolve("woven"))).isEmpty();
        assertThat(Compilers.ajc(sources, folder.resolve("compiled"))).isEmpty();
        results = Map.of(
                "javac", Checker.run(plain),
                "javac, then woven", Checker.run(folder.resolve("woven")),
                "ajc", Checker.run(folder.resolve("compiled")));
    }

    static List<String> advice() {
        return List.copyOf(ADVICE.keySet());
    }

    @ParameterizedTest
    @MethodSource("advice")
    void flagsExactlyTheMarkedReturns(String name) {
        List<String> lines = source(name, ADVICE.get(name)).lines().toList();
        List<String> marked = new ArrayList<>();
        for (int line = 1; line <= lines.size(); line++) {
            if (lines.get(line - 1).contains(MARK)) {
                marked.add(line + ": " + lines.get(line - 1));
            }
        }

        results.forEach((build, result) -> assertThat(result.findings())
                .as(build)
                .filteredOn(finding -> finding.file().equals(name + ".java"))
                .filteredOn(finding -> finding.message().endsWith("[missing-super-call]"))
                .extracting(finding -> finding.line() + ": " + lines.get(finding.line() - 1))
                .containsExactlyElementsOf(marked));
    }

    @Test
    void findsNothingElseOnceWoven() {
        for (String build : List.of("javac, then woven", "ajc")) {
            assertThat(results.get(build).err()).isEmpty();
            assertThat(results.get(build).messages()).allMatch(message -> message.endsWith("[missing-super-call]"));
        }
    }

    private static String source(String name, Advice advice) {
        StringBuilder source =
                new StringBuilder("""
                package %s;
                import io.holdfast.cache.*;
                import io.holdfast.call.*;
                import io.holdfast.change.*;
                import io.holdfast.forward.*;
                import io.holdfast.hook.*;
                import io.holdfast.lock.*;
                import java.io.*;
                import java.util.function.*;
                %s class Base %s {
                    @io.holdfast.inherit.CallSuper int getX() { return 0; }
                    int getX(int overload) { return 0; }
                    static void work() {}
                    static void read() throws IOException {}
                    %s
                }
                """.formatted(name, advice.onClass(), advice.parents(), advice.members()));
        for (int i = 0; i < BODIES.size(); i++) {
            source.append("""
                    class Case%1$d extends Base {
                        private boolean flag;
                        private int count;
                        private Case%1$d other;
                        private static int flag2;
                        @io.holdfast.field.WriteOnce private int once;
                        private int viaHelper() { return super.getX(); }
                        %2$s int getX() {
                    %3$s
                        }
                    }
                    """.formatted(i, advice.onMethod(), BODIES.get(i).replace(" | ", "\n")));
        }
        return source.toString();
    }
}

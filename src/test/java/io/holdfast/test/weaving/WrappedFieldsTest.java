package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Compilers.Diagnostic;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The places where ajc cannot put around advice on the use of a field. */
@Tag(Tiers.COMPILES)
class WrappedFieldsTest {
    private static final String RULE = "[interface-initializer]";

    private static final String FIELDS = """
            package lib;

            import io.holdfast.change.*; import io.holdfast.field.*; import io.holdfast.forward.*;
            import io.holdfast.freeze.*; import io.holdfast.hook.*; import io.holdfast.store.*; import java.util.*;

            public class Lib {
                static class Hidden {}
                public static Hidden make() { return new Hidden(); }
                @WriteOnce public static int once;
                @WriteOnce(required = true) public static int required = 3;
                @Monotonic public static int rising;
                @Store static Map<String, Object> store = new HashMap<>(Map.of("stored", 5));
                @Stored public static int stored;
                @WriteOnce public Hidden hidden;
                public static class Hooked implements GetHook, SetHook {
                    public int value;
                    public Object aroundGet(PropertyRead read) { return read.proceed(); }
                    public void aroundSet(PropertyWrite write) { write.proceed(); }
                }
                public static class Merged implements Forwardable { public int value; protected int version; }
                public static class Watched implements Tracked { public int value; public Hidden hidden; }
                public static class Ice implements Freezable { public int value; public final List<String> items = List.of(); }
            }
            """;

    private static final List<String> WRAPPED = List.of(
            "lib.Lib.once = 1",
            "lib.Lib.rising = 1",
            "lib.Lib.stored",
            "lib.Lib.stored = 1",
            "new lib.Lib.Hooked().value",
            "new lib.Lib.Hooked().value = 1",
            "new lib.Lib.Merged().value",
            "new lib.Lib.Merged().value = 1",
            "new lib.Lib.Watched().value = 1",
            "new lib.Lib.Ice().items.size()");

    @TempDir
    Path folder;

    @Test
    void ajcAndTheCheckerReportEachUseInTheInitializerOfAnInterface() {
        String constants = IntStream.range(0, WRAPPED.size())
                .mapToObj(i -> "int C" + i + " = " + WRAPPED.get(i) + ";\n")
                .collect(Collectors.joining());
        List<Integer> lines =
                IntStream.rangeClosed(2, WRAPPED.size() + 1).boxed().toList();

        List<Diagnostic> diagnostics = build("interface Main {\n" + constants + "}");

        assertThat(diagnostics)
                .filteredOn(Diagnostic::error)
                .allMatch(error -> error.text().endsWith(RULE))
                .extracting(Diagnostic::line)
                .containsExactlyInAnyOrderElementsOf(lines);
        assertThat(Checker.run(woven()).findings())
                .allMatch(finding -> finding.message().endsWith(RULE))
                .extracting(Checker.Finding::line)
                .isEqualTo(lines);
    }

    @Test
    void anInterfaceInsideAClassIsRefusedByTheCheckerAndAtFirstUse() {
        build("""
                @io.holdfast.lock.Guarded public class Main {
                    private int count;
                    interface Inner { int FIRST = new Main(0).count = 1; }
                    Main(int unused) {}
                    public Main() { int first = Inner.FIRST; }
                }
                """);

        assertThat(Checker.run(woven()).messages()).singleElement().asString().endsWith(RULE);
        assertThatThrownBy(() -> Project.construct("Main", woven()))
                .cause()
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("Main.count is used in the initializer");
    }

    @Test
    void methodsLambdasNestedClassesAndPlainChecksWorkInAnInterface() throws Exception {
        List<Diagnostic> diagnostics = build("""
                interface Constants {
                    int BY_METHOD = read();
                    java.util.function.IntSupplier BY_LAMBDA = () -> lib.Lib.stored;
                    int CHECKED = lib.Lib.required + (new lib.Lib.Ice().value = 1);
                    static int read() { return lib.Lib.stored; }
                    class Nested { static int value = lib.Lib.stored; }
                }
                public class Main {
                    public Main() {
                        throw new IllegalStateException("" + Constants.BY_METHOD + Constants.BY_LAMBDA.getAsInt()
                                + Constants.CHECKED + Constants.Nested.value);
                    }
                }
                """);

        assertThat(diagnostics).isEmpty();
        assertThat(Checker.run(woven()).findings()).isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", woven())).hasMessage("5545");
    }

    @Test
    void theCheckerReportsAWrappedUseOfAFieldWhoseTypeIsHidden() {
        build("""
                public class Main {
                    public Main() {
                        Object read = new lib.Lib().hidden;
                        new lib.Lib.Watched().hidden = lib.Lib.make();
                        new lib.Lib().hidden = lib.Lib.make();
                    }
                }
                """);

        assertThat(Checker.run(woven()).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.line()).isEqualTo(5);
            assertThat(finding.message())
                    .startsWith("Lib.hidden has the type Lib.Hidden")
                    .endsWith("[hidden-field-type]");
        });
        // The rule is needed for as long as this fails, and the two uses before it pass.
        assertThatThrownBy(() -> Project.construct("Main", woven()))
                .isInstanceOf(IllegalAccessError.class)
                .satisfies(error -> assertThat(error.getStackTrace())
                        .anyMatch(frame -> frame.getMethodName().equals("<init>") && frame.getLineNumber() == 5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theCheckerReportsExactlyTheUsesOfAProtectedFieldThatFailVerification(boolean broken) throws Exception {
        build("public class Main extends lib.Lib.Merged { static void touch(Main it) { it.version%s; } }"
                .formatted(broken ? "++" : " = it.version + 1"));

        if (broken) {
            assertThat(Checker.run(woven()).messages())
                    .singleElement()
                    .asString()
                    .endsWith("[protected-field]");
            assertThatThrownBy(() -> Project.construct("Main", woven())).isInstanceOf(VerifyError.class);
        } else {
            assertThat(Checker.run(woven()).messages()).isEmpty();
            Project.construct("Main", woven());
        }
    }

    private List<Diagnostic> build(String main) {
        Path sources = Compilers.write(folder.resolve("src"), "lib/Lib.java", FIELDS);
        return Compilers.ajc(Compilers.write(sources, "Main.java", main), woven());
    }

    private Path woven() {
        return folder.resolve("woven");
    }
}

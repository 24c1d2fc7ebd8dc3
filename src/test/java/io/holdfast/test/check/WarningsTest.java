package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Result;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a warning does to a run, how it is silenced, and which classes draw the one about serialization. */
@Tag(Tiers.COMPILES)
class WarningsTest {
    private static final String IMPORTS =
            "import io.holdfast.*; import io.holdfast.cache.*; import io.holdfast.field.*; import java.io.*; ";
    private static final String SAVED = """

            public class Main implements Serializable { @WriteOnce String id; public Main() {} }
            """;

    @TempDir
    Path folder;

    @Test
    void aWarningHasAPlaceAndARuleAndFailsOnlyAStrictCheck() {
        Path woven = project(SAVED).woven();

        Result lenient = Checker.run(woven);
        Result strict = Checker.run("--strict", woven);

        assertThat(lenient.exit()).isZero();
        assertThat(lenient.out())
                .startsWith("Main.java:2: warning: Main is serializable and woven")
                .contains("[serial-version-uid]", "0 findings in 1 class, 1 warning");
        assertThat(strict.exit()).isEqualTo(1);
        assertThat(strict.warnings()).isEqualTo(lenient.warnings());
        assertThat(strict.out()).contains("the check is strict");
    }

    @Test
    void aStrictWeaverWritesNothing() throws IOException {
        Path classes = project(SAVED).unwoven();
        byte[] compiled = Files.readAllBytes(classes.resolve("Main.class"));

        Result inPlace = Weaver.run("--strict", classes);
        Result elsewhere = Weaver.run("--strict", "--output", folder.resolve("out"), classes);

        assertThat(List.of(inPlace.exit(), elsewhere.exit())).containsOnly(1);
        assertThat(inPlace.out()).contains("[serial-version-uid]", "Nothing was written.");
        assertThat(classes.resolve("Main.class")).hasBinaryContent(compiled);
        assertThat(folder.resolve("out")).doesNotExist();

        assertThat(Weaver.run(classes).out()).contains("[serial-version-uid]", "Wove 1 class.");
        assertThat(Checker.run(classes).exit()).isZero();
    }

    @Test
    void aStrictRunFailsOnAWarningAboutTheClassPathToo() {
        Path classes = project("public class Main {}").unwoven();

        assertThat(Checker.run("--strict", classes).exit()).isZero();
        assertThat(Checker.run("--strict", "-cp", folder.resolve("gone.jar"), classes)
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void aLibraryInsideAnApplicationDrawsNoWarning() throws IOException {
        Path library = Jars.write(
                folder.resolve("library.jar"), Jars.entriesOf(project(SAVED).woven()));
        Path own = Project.of(folder, "App", "class App {}").unwoven().resolve("App.class");
        Path application = Jars.write(
                folder.resolve("application.jar"),
                Map.of(
                        "BOOT-INF/classes/App.class", Files.readAllBytes(own),
                        "BOOT-INF/lib/library.jar", Files.readAllBytes(library)));

        assertThat(Checker.run("--strict", application).out()).isEqualToIgnoringNewLines("0 findings in 2 classes");
    }

    @Test
    void theSerializationWarningIsAboutWovenClassesWhoseNumberIsComputedAndCompared() {
        Project project = project("""
                public class Main implements Serializable {
                    private static final long serialVersionUID = 1L;
                    @WriteOnce String id;
                    Object anonymous = new Main() { @Lazy int size() { return 1; } };
                }
                class Below extends Main {}
                class Failure extends Exception { @WriteOnce String code; }
                abstract class Base implements Externalizable { @WriteOnce String id; }
                class NotStatic implements Serializable { final long serialVersionUID = 1L; @WriteOnce String id; }
                class Writer implements Serializable { void name(Main main) { main.id = "a"; } }
                class Untouched implements Serializable {}
                class Unserializable { @WriteOnce String id; }
                enum Color { RED { @Lazy int size() { return 1; } }; @WriteOnce String id; }
                record Point(int x) implements Serializable { @Lazy int size() { return x; } }
                interface Sized extends Serializable { @Lazy default int size() { return 1; } }
                """);

        for (Result result : onEveryRoute(project)) {
            assertThat(subjects(result)).containsExactlyInAnyOrder("Below", "Failure", "Base", "NotStatic", "Writer");
        }
    }

    @Test
    void theAnnotationSilencesItsRuleOnItsElementAlone() {
        Compilers.write(
                folder.resolve("Main/src"),
                "Continuation.java",
                "package kotlin.coroutines; public interface Continuation {}");
        Project project = project("""
                import kotlin.coroutines.Continuation;
                @SuppressHoldfastWarnings({"kotlin-suspend", "serial-version-uid"})
                public class Main implements Serializable {
                    @Once Object load(Continuation next) { return 1; }
                    @SuppressHoldfastWarnings("kotlin-suspend") @Once Object load(int n, Continuation next) { return n; }
                    @SuppressHoldfastWarnings("kotlin-inline") @Once Object other(Continuation next) { return 1; }
                    static class Nested implements Serializable { @WriteOnce String id; }
                }
                class Below extends Main {}
                """);

        for (Result result : onEveryRoute(project)) {
            assertThat(subjects(result))
                    .containsExactlyInAnyOrder(
                            "Main.load(Continuation)", "Main.other(Continuation)", "Main.Nested", "Below");
        }
        assertThatCode(() -> Project.construct("Main", project.woven())).doesNotThrowAnyException();
    }

    @Test
    void anErrorCannotBeSilenced() {
        Result result = Weaver.run(project("""
                @SuppressHoldfastWarnings("cache-void")
                public class Main { @SuppressHoldfastWarnings("cache-void") @Lazy void run() {} }
                """).unwoven());

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.messages()).singleElement().asString().endsWith("[cache-void]");
    }

    @Test
    void theAnnotationGetsNoClassWoven() {
        Path plain = project("""
                @SuppressHoldfastWarnings("serial-version-uid")
                public class Main {
                    @SuppressHoldfastWarnings("jaxb-immutable") int count;
                    @SuppressHoldfastWarnings("kotlin-inline") void run() { count++; }
                }
                """).unwoven();
        assertThat(Compilers.weave(plain, folder.resolve("by-ajc"))).isEmpty();

        for (Path woven : List.of(folder.resolve("by-ajc"), Weaver.weave(plain, folder.resolve("by-weaver")))) {
            assertThat(woven.resolve("Main.class")).hasSameBinaryContentAs(plain.resolve("Main.class"));
        }
    }

    private Project project(String source) {
        return Project.of(folder, "Main", IMPORTS + source);
    }

    private List<Result> onEveryRoute(Project project) {
        Path plain = project.unwoven();
        assertThat(Compilers.weave(plain, folder.resolve("by-ajc"))).isEmpty();
        return List.of(Checker.run(project.woven()), Checker.run(folder.resolve("by-ajc")), Weaver.run(plain));
    }

    private static List<String> subjects(Result result) {
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        return result.warnings().stream()
                .map(warning -> warning.message().split(" is ", 2)[0])
                .toList();
    }
}

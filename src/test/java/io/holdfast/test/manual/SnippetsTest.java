package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Holdfast;
import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Compilers.Diagnostic;
import io.holdfast.test.support.Tiers;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles, weaves, checks and runs every Java block of the README, the manual and the public Javadoc. */
@Tag(Tiers.COMPILES)
class SnippetsTest {
    private static Path woven;
    private static List<Diagnostic> fromAjc;
    private static List<Checker.Finding> fromChecker;
    private static List<Checker.Finding> warnings;

    @BeforeAll
    static void build(@TempDir Path folder) {
        Path sources = folder.resolve("sources");
        snippets().forEach(snippet -> Compilers.write(sources, snippet.fileName(), snippet.source()));
        woven = folder.resolve("woven");
        fromAjc = Compilers.weave(Compilers.javac(sources, folder.resolve("plain")), woven);
        Checker.Result checked = Checker.run(woven);
        assertThat(checked.err()).isEmpty();
        fromChecker = checked.findings();
        warnings = checked.warnings();
    }

    static List<Snippet> snippets() {
        return Stream.concat(Page.blocksIn("java").stream(), ApiSource.blocksIn("java").stream())
                .map(SnippetsTest::snippet)
                .toList();
    }

    static List<Snippet> wrongJavadocSnippets() {
        return ApiSource.blocksIn("java").stream()
                .map(SnippetsTest::snippet)
                .filter(Snippet::isWrong)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void doesWhatItsPageSays(Snippet snippet) throws Throwable {
        List<String> complaints = new ArrayList<>();
        fromAjc.stream()
                .filter(diagnostic -> diagnostic.file().equals(snippet.fileName()))
                .forEach(diagnostic -> complaints.add(diagnostic.text()));
        fromChecker.stream()
                .filter(finding -> finding.file().equals(snippet.fileName()))
                .forEach(finding -> complaints.add(finding.message()));
        // An example about something else need not declare a serialVersionUID, say.
        warnings.stream()
                .filter(warning -> warning.file().equals(snippet.fileName()))
                .map(Checker.Finding::message)
                .filter(message -> message.endsWith("[" + snippet.block().heading() + "]"))
                .forEach(complaints::add);
        if (complaints.isEmpty()) {
            try {
                run(snippet);
            } catch (MisuseException e) {
                complaints.add(e.getMessage());
            }
        }

        if (snippet.isWrong()) {
            assertThat(complaints)
                    .as(snippet.toString())
                    .anyMatch(text -> text.contains("[" + snippet.block().heading() + "]"));
        } else {
            assertThat(complaints).as(snippet.toString()).isEmpty();
        }
    }

    /** Such an example shows what happens in a build without the checker, so it is run despite the finding. */
    @ParameterizedTest
    @MethodSource("wrongJavadocSnippets")
    void aWrongJavadocExampleDoesWhatItSaysWhenRunAnyway(Snippet snippet) throws Throwable {
        run(snippet);
    }

    private static Snippet snippet(Page.Block block) {
        return new Snippet(block, block.toString().replaceAll("\\W", "_"));
    }

    private static void run(Snippet snippet) throws Throwable {
        try (URLClassLoader loader = Compilers.load(woven)) {
            for (String name : Compilers.classNames(woven.resolve(snippet.name()))) {
                Holdfast.requireWoven(Class.forName(snippet.name() + "." + name, false, loader));
            }
            loader.loadClass(snippet.name() + "." + snippet.name())
                    .getMethod("run")
                    .invoke(null);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof ExceptionInInitializerError wrapper ? wrapper.getCause() : e.getCause();
        }
    }
}

package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Holdfast;
import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.tool.Report;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles, weaves, checks and runs every Java block of the README, the manual and the public Javadoc, once with ajc and
 * once with Holdfast's weaver.
 */
@Tag(Tiers.COMPILES)
@Tag(Tiers.ESSENTIAL)
class SnippetsTest {
    enum Route {
        AJC,
        WEAVER
    }

    /** The classes, and what the tools have said of them. */
    private record Build(Path woven, List<Checker.Finding> errors, List<Checker.Finding> warnings) {}

    /** Limits of plain ajc. The manual says that the weaver mends them, so there the wrong examples must work. */
    private static final Set<String> MENDED = Set.of("hidden-member", "generic-field");

    private static final Map<Route, Build> BUILDS = new EnumMap<>(Route.class);

    @BeforeAll
    static void build(@TempDir Path folder) {
        Path plain = compile(snippets(), folder.resolve("all"));
        BUILDS.put(Route.AJC, byAjc(plain, folder.resolve("ajc")));
        BUILDS.put(Route.WEAVER, byWeaver(plain, folder.resolve("weaver")));
    }

    private static Path compile(List<Snippet> snippets, Path folder) {
        Path sources = folder.resolve("sources");
        snippets.forEach(snippet -> Compilers.write(sources, snippet.fileName(), snippet.source()));
        return Compilers.javac(sources, folder.resolve("plain"));
    }

    private static Build byAjc(Path plain, Path woven) {
        List<Checker.Finding> errors = new ArrayList<>();
        Compilers.weave(plain, woven)
                .forEach(said -> errors.add(new Checker.Finding(said.file(), said.line(), said.text())));
        Checker.Result checked = Checker.run(woven);
        assertThat(checked.err()).isEmpty();
        errors.addAll(checked.findings());
        return new Build(woven, errors, checked.warnings());
    }

    /** The weaver writes nothing if it has a finding, so the examples that are to run are woven a second time. */
    private static Build byWeaver(Path plain, Path folder) {
        Checker.Result checked = Weaver.run("--output", folder.resolve("refused"), plain);
        assertThat(checked.err()).isEmpty();
        Set<String> refused =
                checked.findings().stream().map(Checker.Finding::file).collect(Collectors.toSet());
        wrongJavadocSnippets().forEach(snippet -> refused.remove(snippet.fileName()));
        List<Snippet> runnable = snippets().stream()
                .filter(snippet -> !refused.contains(snippet.fileName()))
                .toList();
        Path woven = folder.resolve("woven");
        Report report = Weaver.withoutChecker(compile(runnable, folder), woven, List.of());
        assertThat(report.failures()).isEmpty();
        assertThat(report.findings()).isEmpty();
        return new Build(woven, checked.findings(), checked.warnings());
    }

    static Stream<Arguments> snippetsOnEachRoute() {
        return onEachRoute(snippets());
    }

    static Stream<Arguments> wrongJavadocSnippetsOnEachRoute() {
        return onEachRoute(wrongJavadocSnippets());
    }

    private static Stream<Arguments> onEachRoute(List<Snippet> snippets) {
        return Stream.of(Route.values())
                .flatMap(route -> snippets.stream().map(snippet -> Arguments.of(route, snippet)));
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
    @MethodSource("snippetsOnEachRoute")
    void doesWhatItsPageSays(Route route, Snippet snippet) throws Throwable {
        Build build = BUILDS.get(route);
        List<String> complaints = new ArrayList<>();
        build.errors().stream()
                .filter(finding -> finding.file().equals(snippet.fileName()))
                .forEach(finding -> complaints.add(finding.message()));
        // An example about something else need not declare a serialVersionUID, say.
        build.warnings().stream()
                .filter(warning -> warning.file().equals(snippet.fileName()))
                .map(Checker.Finding::message)
                .filter(message -> message.endsWith("[" + snippet.block().heading() + "]"))
                .forEach(complaints::add);
        if (complaints.isEmpty()) {
            try {
                run(snippet, build.woven());
            } catch (MisuseException e) {
                complaints.add(e.getMessage());
            }
        }

        if (snippet.isWrong()
                && !(route == Route.WEAVER && MENDED.contains(snippet.block().heading()))) {
            assertThat(complaints)
                    .as(snippet.toString())
                    .anyMatch(text -> text.contains("[" + snippet.block().heading() + "]"));
        } else {
            assertThat(complaints).as(snippet.toString()).isEmpty();
        }
    }

    /** Such an example shows what happens in a build without the checker, so it is run despite the finding. */
    @ParameterizedTest
    @MethodSource("wrongJavadocSnippetsOnEachRoute")
    void aWrongJavadocExampleDoesWhatItSaysWhenRunAnyway(Route route, Snippet snippet) throws Throwable {
        run(snippet, BUILDS.get(route).woven());
    }

    private static Snippet snippet(Page.Block block) {
        return new Snippet(block, block.toString().replaceAll("\\W", "_"));
    }

    private static void run(Snippet snippet, Path woven) throws Throwable {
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

package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FinalFieldCases;
import io.holdfast.test.support.Jdk26;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which final fields Holdfast assigns by reflection, and what follows where the JVM warns of that or denies it. */
@Tag(Tiers.COMPILES)
class FinalFieldsTest {
    private static final Map<Route, Path> BUILT = new EnumMap<>(Route.class);

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyCaseWorksOnThisJdk(Route route) {
        Command command = Command.briefJava(folder, "-cp", Compilers.withLibrary(build(route)), "Main");

        assertThat(command.succeeded().lines())
                .containsExactlyElementsOf(casesOf(route).allowed());
    }

    @ParameterizedTest
    @EnumSource
    void jdk26GivesTheSameResultsAndWarnsOnlyOfWritesThatAreNeeded(Route route) {
        assertThat(FinalFieldCases.withWarnings(onJdk26(build(route), "--illegal-final-field-mutation=warn")))
                .containsExactlyElementsOf(casesOf(route).warned());
    }

    @ParameterizedTest
    @EnumSource
    void whatNeedsADeniedWriteIsRefusedWhole(Route route) {
        assertThat(onJdk26(build(route), Jdk26.DENY).lines())
                .containsExactlyElementsOf(casesOf(route).denied("ALL-UNNAMED"));
    }

    @ParameterizedTest
    @EnumSource
    void theCheckerWarnsWhereTheWeaverDoesBetter(Route route) throws IOException {
        List<String> fields = Files.readAllLines(FinalFieldCases.SOURCES.resolve("Main.java")).stream()
                .filter(line -> route != Route.WEAVER && line.endsWith("// warned"))
                .map(line -> line.replaceFirst(".*?(\\w+)(;| =|\\) implements).*", "$1"))
                .toList();

        List<String> warnings = finalFieldWarningsOn(build(route));

        assertThat(warnings.stream().map(message -> message.replaceFirst("Main\\.\\w+\\.(\\w+) .*", "$1")))
                .containsExactlyInAnyOrderElementsOf(fields);
        assertThat(warnings.stream().map(message -> message.replaceFirst(" .*", "")))
                .doesNotContain("Main.Cart.lines", "Main.Fixed.lines", "Main.Copied.names", "Main.Base.names");
        assertThat(warnings).allMatch(message -> message.contains("the goals weave and test-weave"));
    }

    @Test
    void theWeaverAlsoMendsAClassThatHasTheUsersAspects() throws IOException {
        Path sources = Compilers.write(folder.resolve("src"), "Own.aj", """
                aspect Own { static int calls; after() returning: set(final * Main.*.*) || initialization(Main.*.new(..)) { calls++; } }
                """);
        Files.copy(FinalFieldCases.SOURCES.resolve("Main.java"), sources.resolve("Main.java"));
        Path woven = Weaver.weave(Route.AJC_COMPILES.buildAll(folder, sources), folder.resolve("mended"));

        assertThat(onJdk26(woven, Jdk26.DENY).lines())
                .containsExactlyElementsOf(casesOf(Route.WEAVER).denied("ALL-UNNAMED"));
        assertThat(finalFieldWarningsOn(woven)).isEmpty();
    }

    private static List<String> finalFieldWarningsOn(Path classes) {
        Checker.Result result = Checker.run("--classpath", Compilers.withLibrary(), classes);
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        return result.warnings().stream()
                .map(Checker.Finding::message)
                .filter(message -> message.endsWith("[final-field-ajc]"))
                .toList();
    }

    private String onJdk26(Path classes, String mode) {
        return new Jdk26(folder.resolve("jdk"))
                .java(folder, mode, "-cp", Compilers.withLibrary(classes), "Main")
                .succeeded();
    }

    private static FinalFieldCases casesOf(Route route) {
        return new FinalFieldCases(route == Route.WEAVER);
    }

    private static synchronized Path build(Route route) {
        return BUILT.computeIfAbsent(
                route, any -> route.buildAll(shared.resolve(route.name()), FinalFieldCases.SOURCES));
    }
}

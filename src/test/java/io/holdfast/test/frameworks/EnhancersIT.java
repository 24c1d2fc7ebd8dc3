package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With each mapper's bytecode enhancer, before or after weaving, an update reaches the database or is refused. */
@Tag(Tiers.FULL)
class EnhancersIT {
    private static final Path PROJECT = Path.of("src/it/enhancers").toAbsolutePath();
    private static final String WITH_PROPERTIES = "WithProperties applyChangesTo: refused ";

    @TempDir
    static Path shared;

    private static RealJars jars;
    private static Path[] libraries;
    private static Path compiled;
    private static Path programs;

    @TempDir
    Path folder;

    enum Mapper {
        EBEAN("run.WithEbean"),
        ECLIPSE_LINK("run.WithJpa", "org.eclipse.persistence.jpa.PersistenceProvider"),
        OPEN_JPA("run.WithJpa", "org.apache.openjpa.persistence.PersistenceProviderImpl");

        final List<String> program;

        Mapper(String... program) {
            this.program = List.of(program);
        }

        /** OpenJPA alone gives a field no setter under property access. */
        List<String> refusedAnyway() {
            return this == OPEN_JPA ? List.of(WITH_PROPERTIES + "[enhanced-property-access]") : List.of();
        }

        /** The command that enhances a folder in place. */
        List<Object> enhancer(Path classes) {
            return switch (this) {
                case EBEAN -> List.of("io.ebean.enhance.ant.MainTransform", classes, "orm/**");
                case ECLIPSE_LINK -> List.of("org.eclipse.persistence.tools.weaving.jpa.StaticWeave", classes, classes);
                case OPEN_JPA -> List.of("org.apache.openjpa.enhance.PCEnhancer");
            };
        }
    }

    @BeforeAll
    static void compile() {
        jars = RealJars.fetchDependenciesInto(shared.resolve("jars"), "src/it/enhancers");
        // Ebean brings a copy of the persistence API that lacks what the other two need.
        libraries = Stream.of(jars.all())
                .filter(jar -> !jar.endsWith("jakarta-persistence-api.jar"))
                .toArray(Path[]::new);
        compiled = Compilers.javac(PROJECT.resolve("entities"), shared.resolve("compiled"), libraries);
        programs = Compilers.javac(
                PROJECT.resolve("programs"),
                shared.resolve("programs"),
                Stream.concat(Stream.of(compiled), Stream.of(libraries)).toArray(Path[]::new));
    }

    @ParameterizedTest
    @EnumSource
    void afterTheWeaverEveryUpdateIsSaved(Mapper mapper) throws IOException {
        Path woven = Weaver.weave(compiled, folder.resolve("woven"), libraries);

        assertThat(warningsIn(woven)).isEmpty();
        assertThat(unsaved(mapper, enhance(mapper, woven))).isEqualTo(mapper.refusedAnyway());
    }

    @ParameterizedTest
    @EnumSource(names = {"ECLIPSE_LINK", "OPEN_JPA"})
    void afterPlainAjcEveryUpdateIsSaved(Mapper mapper) throws IOException {
        assertThat(unsaved(mapper, enhance(mapper, wovenByAjc()))).isEqualTo(mapper.refusedAnyway());
    }

    @Test
    void ebeansAgentSavesEveryUpdateAfterHoldfastsAgent() throws IOException {
        Path classes = withResources(copyOf(compiled));

        assertThat(unsaved(Mapper.EBEAN, classes, "-javaagent:" + Weaver.jar(), ebeansAgent()))
                .isEmpty();
    }

    @Test
    void afterPlainAjcEbeansEntitiesWithAMovedWriteAreWarnedOfAndRefused() throws IOException {
        Path woven = withResources(wovenByAjc());
        List<String> affected =
                List.of("WithTracking", "WithEvents", "WithForwarding", "WithInterceptor", "WithWriteOnce", "WithBase");

        assertThat(warningsIn(woven))
                .allMatch(warning ->
                        warning.contains("goals weave and test-weave") && warning.endsWith("[ajc-ebean-entity]"))
                .map(warning -> warning.replaceFirst("Entities\\.(\\w+)\\.(city|id) .*", "$1"))
                .containsOnly(Stream.concat(affected.stream(), Stream.of("WithProperties", "Base"))
                        .toArray(String[]::new));
        assertThat(unsaved(Mapper.EBEAN, woven, ebeansAgent()))
                .allMatch(outcome -> outcome.endsWith(": refused [enhancer-misses-write]"))
                .map(outcome -> outcome.split(" ")[0])
                .hasSameElementsAs(affected);
    }

    @ParameterizedTest
    @EnumSource
    void enhancingFirstDrawsAWarningAndHoldfastsOwnWritesAreRefused(Mapper mapper) throws IOException {
        Path enhanced = enhance(mapper, copyOf(compiled));
        Path woven = folder.resolve("woven");
        assertThat(Weaver.run("--classpath", Compilers.withLibrary(libraries), "--output", woven, enhanced)
                        .exit())
                .isZero();

        List<String> refused = new ArrayList<>(List.of(
                // The mapper's loading is woven too, and is the field's one write.
                "WithWriteOnce setter: refused by its rule",
                "WithTracking applyChangesTo: refused [enhanced-before-weaving]",
                "WithTracking rejectChanges: refused [enhanced-before-weaving]",
                "WithTracking rejectChanges on a reference: refused [enhanced-before-weaving]"));
        if (mapper != Mapper.EBEAN) {
            // This is what the warning is for: EclipseLink has noted the write when the rule refuses it, and saves it.
            refused.add("WithWriteOnce second write on a reference: "
                    + (mapper == Mapper.ECLIPSE_LINK ? "LOST" : "refused by its rule"));
            refused.add(WITH_PROPERTIES + "[enhanced-before-weaving]");
        }

        assertThat(unsaved(mapper, woven)).isEqualTo(refused);
        assertThat(warningsIn(woven))
                .filteredOn(warning -> warning.endsWith("[woven-after-enhancer]"))
                .map(warning -> warning.split(" ")[0])
                .contains("Entities.WithWriteOnce", "Entities.WithTracking", "Entities.WithFreezing")
                .doesNotContain("Entities.Plain", "Entities.WithLazy");
    }

    private Path wovenByAjc() {
        Path woven = folder.resolve("woven");
        assertThat(Compilers.weave(compiled, woven, libraries)).isEmpty();
        return woven;
    }

    private Path copyOf(Path classes) throws IOException {
        return copy(classes, folder.resolve("copy"));
    }

    private static Path withResources(Path classes) throws IOException {
        return copy(PROJECT.resolve("resources"), classes);
    }

    private static Path copy(Path from, Path to) throws IOException {
        for (Path file : Compilers.files(from, "")) {
            if (Files.isRegularFile(file)) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
        return to;
    }

    private static String ebeansAgent() {
        return "-javaagent:" + jars.named("ebean-agent");
    }

    private static List<String> warningsIn(Path classes) {
        return Checker.run("--classpath", Compilers.withLibrary(libraries), classes).warnings().stream()
                .map(Checker.Finding::message)
                .toList();
    }

    private Path enhance(Mapper mapper, Path classes) throws IOException {
        java(withResources(classes), List.of(), mapper.enhancer(classes));
        return classes;
    }

    /** The outcome of each update that did not reach its row. */
    private List<String> unsaved(Mapper mapper, Path classes, String... options) {
        List<String> outcomes = java(classes, List.of(options), mapper.program)
                .lines()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2))
                .toList();
        assertThat(outcomes).hasSize(mapper == Mapper.EBEAN ? 14 : 16);
        return outcomes.stream().filter(outcome -> !outcome.endsWith(": saved")).toList();
    }

    private String java(Path classes, List<String> options, List<?> program) {
        List<Object> words = new ArrayList<>(options);
        words.add("-cp");
        words.add(String.join(
                File.pathSeparator, classes.toString(), programs.toString(), Compilers.withLibrary(libraries)));
        words.addAll(program);
        return Command.briefJava(folder, words.toArray()).succeeded();
    }
}

package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds the manual's Groovy and Scala blocks, and the programs in {@code src/it/languages}, with the real compilers. */
@Tag(Tiers.FULL)
class OtherLanguagesIT {
    private static final Path PROJECT = Path.of("src/it/languages").toAbsolutePath();

    private static RealJars jars;

    @TempDir
    Path folder;

    @BeforeAll
    static void fetch(@TempDir Path downloads) {
        jars = RealJars.fetchInto(downloads, PROJECT.toString());
    }

    @Test
    void inGroovyEachUseThatEscapesARuleDrawsAWarningAtItsLine() throws IOException {
        Path program = PROJECT.resolve("Uses.groovy");
        List<String> lines = Files.readAllLines(program);
        List<String> expected = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains("} // "))
                .mapToObj(i -> (i + 1) + " " + lines.get(i).replaceFirst(".* // ", ""))
                .toList();
        Path[] runtime = {jars.named("groovy")};
        Path plain = compile("groovy", program, runtime, "org.codehaus.groovy.tools.FileSystemCompiler");

        for (Path woven : wovenByBothRoutes(plain, runtime)) {
            assertThat(warningsOn(program, woven, runtime, "groovy"))
                    .allMatch(warning -> warning.message().endsWith("[groovy-field]"))
                    .map(warning -> warning.line() + " " + warning.message().replaceFirst(" by its name.*", ""))
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(run(woven, runtime, "Uses"))
                    .isEqualTo("[closure, withThis, nested, lambda, pastSetter, anonymous, silenced, inherited, read,"
                            + " typed, untyped, delegated]");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "scala.tools.nsc.Main, scala-compiler scala-reflect",
        "dotty.tools.dotc.Main, scala3-compiler_3 scala3-interfaces tasty-core_3 scala-asm compiler-interface util-interface"
    })
    void inScalaEachAnnotationThatLandsInTheWrongPlaceDrawsAWarning(String compiler, String needed) throws IOException {
        Path program = PROJECT.resolve("Places.scala");
        List<Path> library = new ArrayList<>(List.of(jars.named("scala-library")));
        if (compiler.startsWith("dotty")) {
            library.add(jars.named("scala3-library_3"));
        }
        Path[] runtime = library.toArray(Path[]::new);
        Path[] tools = Stream.concat(
                        library.stream(), Stream.of(needed.split(" ")).map(jars::named))
                .toArray(Path[]::new);
        Path plain = compile("scala", program, tools, compiler, "-classpath", Compilers.withLibrary(runtime));

        for (Path woven : wovenByBothRoutes(plain, runtime)) {
            assertThat(warningsOn(program, woven, runtime, "scala"))
                    .allMatch(warning -> warning.message().endsWith("[scala-annotation]"))
                    .map(warning ->
                            warning.message().replaceAll(" where it does nothing, because it is|\\. Move it.*", ""))
                    .containsExactlyInAnyOrder(
                            "Ticket(long) has @WriteOnce on the parameter id, for a field",
                            "Meter(String, int) has @Monotonic on the parameter reading, for a field",
                            "Elsewhere.total has @Lazy on the field, for a method",
                            "Elsewhere.name() has @WriteOnce on the method, for a field",
                            "Elsewhere.pay(int) has @Monotonic on the parameter cents, for a field");
            assertThat(run(woven, runtime, "Places")).isEqualTo("List(true, false, false, false)");
        }
    }

    /** Compiles the program together with the manual's blocks in its language. */
    private Path compile(String language, Path program, Path[] compiler, String... command) throws IOException {
        Path plain = Files.createDirectory(folder.resolve("plain"));
        String imports =
                language.equals("scala") ? FeaturePackages.IMPORTS.replace(".*", "._") : FeaturePackages.IMPORTS;
        List<Object> words = new ArrayList<>(List.of("-cp", Compilers.withLibrary(compiler)));
        words.addAll(List.of(command));
        words.addAll(List.of("-d", plain, program));
        for (Page.Block block : blocksIn(language)) {
            String source = "package " + name(block) + "\n" + imports + "\n" + block.text();
            words.add(Files.writeString(folder.resolve(name(block) + "." + language), source));
        }
        Command.briefJava(folder, words.toArray()).succeeded();
        return plain;
    }

    private List<Path> wovenByBothRoutes(Path plain, Path[] runtime) {
        assertThat(Compilers.weave(plain, folder.resolve("by-ajc"), runtime)).isEmpty();
        return List.of(folder.resolve("by-ajc"), Weaver.weave(plain, folder.resolve("by-weaver"), runtime));
    }

    /** Also demands that of the manual's blocks only a wrong one draws a warning. */
    private static List<Checker.Finding> warningsOn(Path program, Path woven, Path[] runtime, String language) {
        Checker.Result result = Checker.run("--classpath", Compilers.withLibrary(runtime), woven);
        assertThat(result.findings()).isEmpty();
        assertThat(blocksIn(language))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(in(name(block) + "." + language, result))
                        .map(warning -> warning.message().replaceAll(".*\\[|]", ""))
                        .isEqualTo(block.label().startsWith("Wrong") ? List.of(block.heading()) : List.of()));
        return in(program.getFileName().toString(), result);
    }

    private static List<Checker.Finding> in(String file, Checker.Result result) {
        return result.warnings().stream()
                .filter(warning -> warning.file().equals(file))
                .toList();
    }

    private String run(Path woven, Path[] runtime, String main) {
        return Command.briefJava(folder, "-cp", woven + File.pathSeparator + Compilers.withLibrary(runtime), main)
                .succeeded();
    }

    /** A fence that says only "groovy" holds a part of a Gradle script. */
    private static List<Page.Block> blocksIn(String language) {
        return Page.blocksIn(language.equals("groovy") ? "groovy program" : language);
    }

    private static String name(Page.Block block) {
        return block.toString().replaceAll("\\W", "_");
    }
}

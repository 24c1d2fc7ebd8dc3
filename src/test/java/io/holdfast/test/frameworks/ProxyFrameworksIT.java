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
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the sources of {@code src/it/proxy-frameworks} against the real libraries. */
@Tag(Tiers.FULL)
class ProxyFrameworksIT {
    private static final Path PROJECT = Path.of("src/it/proxy-frameworks");

    private static Path[] jars;

    @TempDir
    Path folder;

    @BeforeAll
    static void fetch(@TempDir Path downloads) {
        jars = RealJars.fetchInto(downloads, PROJECT.toString()).all();
    }

    @Test
    void eachFrameworksMarkerOrFactoryDrawsAWarningUnlessAWovenClassGetsTheCall() throws IOException {
        String source = Files.readString(PROJECT.resolve("marked/Marked.java"));
        List<String> expected = Pattern.compile("(?m)(^ +// .*\n)+")
                .matcher(source)
                .results()
                .map(comment -> comment.group().replaceAll("\\s+//", "").strip())
                .toList();

        Path sources = Compilers.write(folder.resolve("src"), "Marked.java", source);
        Compilers.write(
                sources,
                "Processed_.java",
                "class Processed_ implements Marked.Processed { public void get() {} public void drop() {} }");

        for (Path woven : wovenByBothRoutes(sources)) {
            Checker.Result result = Checker.run("--classpath", Compilers.withLibrary(jars), woven);

            assertThat(result.exit()).isZero();
            assertThat(result.warnings())
                    .map(warning -> warning.message()
                            .replaceFirst("\\. A class .*, so", ":")
                            .replaceFirst(" would not apply.*\\[generated-implementation]", ""))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void aCdiClientProxyServesAsAnInterceptorWhileItsContainerRuns() {
        for (Path woven : wovenByBothRoutes(PROJECT.resolve("cdi"))) {
            String classPath = woven + File.pathSeparator + Compilers.withLibrary(jars);
            String output =
                    Command.briefJava(folder, "-cp", classPath, "Office").succeeded();

            assertThat(output.lines().filter(line -> line.startsWith("> ")))
                    .containsExactly(
                            "> [intercept-not-supplied]",
                            "> sold in request 1",
                            "> sold in request 1",
                            "> sold in request 2",
                            "> sold in request 2",
                            "> [intercept-not-supplied]");
        }
    }

    private List<Path> wovenByBothRoutes(Path sources) {
        Path plain = Compilers.javac(sources, folder.resolve("plain"), jars);
        assertThat(Compilers.weave(plain, folder.resolve("by-ajc"), jars)).isEmpty();
        return List.of(folder.resolve("by-ajc"), Weaver.weave(plain, folder.resolve("by-weaver"), jars));
    }
}

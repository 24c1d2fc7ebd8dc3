package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.weave.Weaving;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After any edit, a rebuild writes the bytes of a clean build and says the same. */
@Tag(Tiers.COMPILES)
class RandomEditsTest {
    private static final int EDITS = Integer.getInteger("holdfast.edits", 40);

    @TempDir
    Path folder;

    private int folders;
    private Map<String, String> librarySources = Map.of();
    private Map<String, byte[]> compiled = Map.of();

    @ParameterizedTest
    @CsvSource({"1, false, library.jar", "2, true, library", "3, false, library"})
    void aRebuildEqualsACleanBuild(long seed, boolean inIde, String libraryName) throws IOException {
        Random random = new Random(seed);
        EditedProject project = new EditedProject(random);
        Path library = folder.resolve(libraryName);
        Path classes = folder.resolve("classes");
        List<String> history = new ArrayList<>();
        List<Boolean> verdicts = new ArrayList<>();
        Deque<EditedProject.Edit> sinceClean = new ArrayDeque<>();

        while (verdicts.size() < EDITS) {
            buildLibrary(project, library);
            Path clean = compile(project.application(), library);
            // Maven writes every class again, and an IDE only those that have changed.
            update(classes, Jars.entriesOf(clean), random.nextBoolean());

            Report expected = weave(clean, library, inIde);
            Report found = weave(classes, library, inIde);

            assertThat(said(found)).as("after %s", history).isEqualTo(said(expected));
            if (inIde || expected.isClean()) {
                assertThat(differences(classes, clean)).as("after %s", history).isEmpty();
            }
            verdicts.add(expected.isClean());
            if (expected.isClean()) {
                sinceClean.clear();
            }
            // A misuse stays for a further edit now and then.
            if (expected.isClean() || random.nextInt(4) == 0) {
                for (int left = 1 + random.nextInt(3); left > 0; left--) {
                    sinceClean.push(project.edit());
                    history.add(sinceClean.element().description());
                }
            } else {
                sinceClean.forEach(edit -> edit.undo().run());
                sinceClean.clear();
                history.add("back to the last clean build");
            }
        }

        assertThat(folder.resolve("classes.holdfast-cache")).exists();
        assertThat(verdicts).contains(false).filteredOn(clean -> clean).hasSizeGreaterThan(EDITS / 2);
    }

    private void buildLibrary(EditedProject project, Path library) throws IOException {
        if (project.library().equals(librarySources)) {
            return;
        }
        librarySources = project.library();
        Path woven = compile(librarySources);
        // A library with a misuse stays unwoven, which the application's build must then report.
        Weaving.run(new Options(List.of(woven), List.of(), null), Jdk.running(), false);
        if (library.toString().endsWith(".jar")) {
            Jars.write(library, Jars.entriesOf(woven));
        } else {
            Jars.unpack(woven, library);
        }
    }

    private Path compile(Map<String, String> sources, Path... classPath) {
        Path root = folder.resolve("build" + folders++);
        sources.forEach((name, text) -> Compilers.write(root.resolve("src"), name, text));
        return Compilers.javac(root.resolve("src"), root.resolve("classes"), classPath);
    }

    private void update(Path classes, Map<String, byte[]> now, boolean all) throws IOException {
        for (String path : compiled.keySet()) {
            if (!now.containsKey(path)) {
                Files.delete(classes.resolve(path));
            }
        }
        for (Map.Entry<String, byte[]> file : now.entrySet()) {
            if (all || !Arrays.equals(file.getValue(), compiled.get(file.getKey()))) {
                Files.createDirectories(classes.resolve(file.getKey()).getParent());
                Files.write(classes.resolve(file.getKey()), file.getValue());
            }
        }
        compiled = now;
    }

    private static Report weave(Path classes, Path library, boolean inIde) {
        Options options = new Options(List.of(classes), List.of(library), null);
        return inIde
                ? Weaving.runInIde(options, Jdk.running(), true, changed -> {})
                : Weaving.run(options, Jdk.running(), true);
    }

    private static List<String> said(Report report) {
        return Stream.of(
                        report.findings(),
                        report.ruleWarnings(),
                        report.warnings(),
                        report.failures(),
                        Set.of(report.summary(false)))
                .flatMap(lines -> lines.stream())
                .toList();
    }

    private static List<String> differences(Path one, Path other) throws IOException {
        Map<String, byte[]> first = Jars.entriesOf(one);
        Map<String, byte[]> second = Jars.entriesOf(other);
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .filter(path -> !Arrays.equals(first.get(path), second.get(path)))
                .toList();
    }
}

package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.weave.Weave;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A weaver that was killed leaves nothing that a later build would package. */
@Tag(Tiers.COMPILES)
class KilledWeaverTest {
    @TempDir
    Path folder;

    private Path classes;
    private Set<String> files;

    @BeforeEach
    void compile() throws IOException {
        classes = Program.compile(folder, """
                %s
                @WriteOnce int id;
                public static Object run() { Main main = new Main(); main.id = 1; return attempt(() -> main.id = 2); }
                """.formatted(Program.ATTEMPT));
        files = Jars.entriesOf(classes).keySet();
    }

    /** The weaver copies a named pipe that nobody writes to, and so stands still after it has drafted the class. */
    @Test
    @Timeout(value = 3, unit = TimeUnit.MINUTES)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no named pipes in its file system.")
    void theOutputFolderHoldsNoDraftWhenTheWeaverIsKilledAndTheNextRunClearsUp() throws Exception {
        Path pipe = classes.resolve("zz-pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Path output = Files.createDirectory(folder.resolve("out"));
        Process weaver = new ProcessBuilder(
                        Jdks.tool("java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Weave.class.getName(),
                        "--output",
                        output.toString(),
                        classes.toString())
                .start();
        try {
            while (weaver.isAlive() && drafts().size() < 2) {
                weaver.waitFor(20, TimeUnit.MILLISECONDS);
            }
        } finally {
            weaver.destroyForcibly().waitFor();
        }
        assertThat(drafts()).as("drafts of the killed weaver").hasSize(2);
        assertThat(output).isEmptyDirectory();

        Files.delete(pipe);
        Weaver.weave(classes, output);

        assertThat(drafts()).isEmpty();
        assertThat(Jars.entriesOf(output)).containsOnlyKeys(files);
        assertThat(Program.run(output)).isEqualTo("AlreadyWrittenException");
    }

    @Test
    void aDraftAmongTheClassesIsRemovedEvenIfNothingElseChanges() throws IOException {
        assertThat(Weaver.run(classes).exit()).isZero();
        Compilers.write(classes, "Main.class.holdfast-draft", "half");
        Compilers.write(classes, "gone/Order.class.holdfast-draft", "half");

        assertThat(Weaver.run(classes).exit()).isZero();

        assertThat(drafts()).isEmpty();
        assertThat(Jars.entriesOf(classes)).containsOnlyKeys(files);
    }

    @Test
    void aDraftAmongTheClassesIsNotCopiedIntoAJar() throws IOException {
        Compilers.write(classes, "Main.class.holdfast-draft", "half");

        assertThat(Jars.entriesOf(Weaver.weave(classes, folder.resolve("out.jar"))))
                .containsOnlyKeys(files);
    }

    @Test
    void theDraftOfAJarIsRemovedEvenIfTheJarStaysAsItIs() {
        Path jar = Weaver.weave(classes, folder.resolve("out.jar"));
        Compilers.write(folder, "out.jar.holdfast-draft", "half");

        assertThat(Weaver.run(jar).exit()).isZero();

        assertThat(drafts()).isEmpty();
    }

    private List<Path> drafts() {
        return Compilers.files(folder, ".holdfast-draft").stream()
                .filter(file -> !Files.isDirectory(file))
                .toList();
    }
}

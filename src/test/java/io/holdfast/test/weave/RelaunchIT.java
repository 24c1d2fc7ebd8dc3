package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The weave jar does its work in a second JVM, which the user should not notice. */
@Tag(Tiers.FULL)
class RelaunchIT {
    @TempDir
    Path folder;

    @Test
    void theOutputAndTheExitCodeAreThoseOfOneJvm() {
        Path classes = Program.compile(folder, "@Monotonic Object highest;");

        for (Object argument : List.of(classes, "absent", "--help")) {
            assertThat(Command.java(folder, "-jar", Weaver.jar(), argument))
                    .isEqualTo(Command.briefJava(folder, "-jar", Weaver.jar(), argument));
        }
        assertThat(Command.java(folder, "-jar", Weaver.jar(), classes).exit()).isEqualTo(1);
    }

    @Test
    void optionsInTheEnvironmentAreAnnouncedOnce() {
        assertThat(Command.runWith(
                                Map.of("JAVA_TOOL_OPTIONS", "-Xmx200m"),
                                folder,
                                Jdks.tool("java"),
                                "-jar",
                                Weaver.jar(),
                                "-h")
                        .succeeded())
                .containsOnlyOnce("Picked up");
    }

    /** The weaver copies a named pipe that nobody writes to, and so would never end by itself. */
    @Test
    @Timeout(value = 3, unit = TimeUnit.MINUTES)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no named pipes in its file system.")
    void theSecondJvmGetsTheHeapLimitAndEndsWhenTheFirstIsKilled() throws IOException, InterruptedException {
        Path classes = Program.compile(folder, "@WriteOnce int id;");
        Command.run(folder, "mkfifo", classes.resolve("zz-pipe")).succeeded();
        Path output = folder.resolve("out");
        List<Object> words = List.of(Jdks.tool("java"), "-Xmx200m", "-jar", Weaver.jar(), "--output", output, classes);
        Process first = new ProcessBuilder(words.stream().map(Object::toString).toList()).start();
        ProcessHandle second;
        try {
            while (first.isAlive() && !Files.exists(folder.resolve("out.holdfast-draft"))) {
                first.waitFor(20, TimeUnit.MILLISECONDS);
            }
            second = first.children().findFirst().orElseThrow();
            assertThat(second.info().arguments().orElseThrow()).contains("-Xmx200m");
        } finally {
            first.toHandle().destroyForcibly();
        }

        assertThat(second.onExit()).succeedsWithin(1, TimeUnit.MINUTES);
    }
}

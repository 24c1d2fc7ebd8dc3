package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jdks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aspectj.tools.ajc.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's two ways to weave, tried on the tour. */
class ReadmeIT {
    private static final List<String> SEEN_IN_THE_TOUR =
            List.of("AlreadyWrittenException", "FrozenException", "card.getNumber() -> ****", "closed by Ada");

    @Test
    void mavenRanTheTourWithoutAWarning() throws Exception {
        assertThat(Files.readString(Path.of("target/examples/tour/build.log")))
                .contains(SEEN_IN_THE_TOUR)
                .doesNotContain("[WARNING]");
    }

    @Test
    void theAjcCommandsRunTheTourWithoutAWarning(@TempDir Path folder) throws Exception {
        ConsumerProject.copyOf("examples/tour", folder);
        String name = "holdfast-" + System.getProperty("holdfast.version");
        for (Path jar : List.of(
                Path.of("target", name + ".jar"), Path.of("target", name + "-check.jar"), Compilers.ASPECTJRT)) {
            Files.copy(jar, folder.resolve(jar.getFileName()));
        }
        String commands = Page.read(Path.of("README.md")).blocks().stream()
                .map(Page.Block::text)
                .filter(text -> text.startsWith("ajc "))
                .findFirst()
                .orElseThrow();
        String prelude =
                "PATH=\"$1:$PATH\"; TOOLS=$2; ajc() { java -cp \"$TOOLS\" " + Main.class.getName() + " \"$@\"; }\n";

        String output = Command.run(
                        folder,
                        "bash",
                        "-ec",
                        prelude + commands,
                        "readme",
                        Jdks.tool("java").getParent(),
                        Compilers.locationOf(Main.class))
                .succeeded();

        assertThat(output).contains(SEEN_IN_THE_TOUR).doesNotContain("[warning]");
    }
}

package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's two ways to run ajc, tried on the tour. */
@Tag(Tiers.FULL)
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
        String commands = Page.read(Path.of("README.md")).blocks().stream()
                .map(Page.Block::text)
                .filter(text -> text.contains("\najc "))
                .findFirst()
                .orElseThrow();
        // The commands get this JDK, and a Maven that looks in the repository of the consumer builds.
        String prelude = "PATH=\"$JAVA_HOME/bin:$PATH\"; MAVEN=(\"$@\"); mvn() { \"${MAVEN[@]}\" \"$@\"; }\n";
        Stream<Object> bash = Stream.of("bash", "-ec", prelude + commands, "readme");

        String output = Command.run(
                        folder, Stream.concat(bash, Command.mavenWords()).toArray())
                .succeeded();

        assertThat(output).contains(SEEN_IN_THE_TOUR).doesNotContain("[warning]");
    }
}

package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.FULL)
class NamedModuleIT {
    private static final String DESCRIPTOR = "src/main/java/module-info.java";
    private static final Pattern ADVICE =
            Pattern.compile("Add the line \"(.*)\" to the module-info.java of com.example.tour\\.");

    @TempDir
    Path folder;

    @Test
    void everyFeatureWorksOrAsksForOneLineWhichMakesAllWork(@TempDir Path reference) {
        ConsumerProject project = ConsumerProject.copyOf("src/it/module", folder);
        ConsumerProject.copyOf(Tour.SOURCES, folder.resolve("src/main/java"));
        project.maven("compile").succeeded();

        List<String> failures = run("com.example.tour.EachPart", parts())
                .lines()
                .filter(line -> line.startsWith("FAILED"))
                .toList();
        assertThat(failures).isNotEmpty().allMatch(ADVICE.asPredicate());

        Matcher advice = ADVICE.matcher(failures.get(0));
        assertThat(advice.find()).isTrue();
        assertThat(advice.group(1)).isEqualTo("opens com.example.tour to io.holdfast;");
        project.edit(DESCRIPTOR, "}", advice.group(1) + "}").maven("compile").succeeded();

        assertThat(run(Tour.MAIN, Stream.of()))
                .isEqualTo(Tour.buildIn(reference).output());
    }

    private static Stream<String> parts() {
        return Compilers.files(Path.of(Tour.SOURCES), "Tour.java").stream()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .filter(name -> !name.equals("Tour"));
    }

    private String run(String mainClass, Stream<String> arguments) {
        String path = Compilers.withLibrary(folder.resolve("target/classes"));
        Stream<String> start = Stream.of("--module-path", path, "--module", "com.example.tour/" + mainClass);
        return Command.java(folder, Stream.concat(start, arguments).toArray()).succeeded();
    }
}

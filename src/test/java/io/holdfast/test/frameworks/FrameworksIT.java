package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the project that uses Holdfast with Jackson, Gson, Hibernate and Spring Boot. */
class FrameworksIT {
    private static final String PROJECT = "src/it/frameworks";

    @Test
    void everyTestClassOfTheProjectRunsAndPasses(@TempDir Path folder) {
        List<String> classes = Compilers.files(Path.of(PROJECT, "src/test"), "Test.java").stream()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .toList();

        String output = ConsumerProject.copyOf(PROJECT, folder).maven("test").succeeded();

        assertThat(classes)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(output)
                        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0, .*\\." + name));
        assertThat(output).as("the weaver has no warning").doesNotContain("[Xlint:");
    }
}

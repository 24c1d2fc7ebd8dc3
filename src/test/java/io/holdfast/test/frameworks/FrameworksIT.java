package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the project that uses Holdfast with Jackson, Gson, Hibernate and Spring Boot. */
@Tag(Tiers.FULL)
class FrameworksIT {
    private static final String PROJECT = "src/it/frameworks";

    @Test
    void everyTestClassOfTheProjectRunsAndPasses(@TempDir Path folder) {
        String output = ConsumerProject.copyOf(PROJECT, folder).passesItsTests("test");

        assertThat(output).as("the weaver has no warning").doesNotContain("[Xlint:");
    }
}

package io.holdfast.test.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LombokIT {
    private static final String PASSED = "Tests run: 5, Failures: 0, Errors: 0, Skipped: 0";

    @Test
    void generatedCodeObeysTheRulesAlsoWhenTheBuildIsRepeated(@TempDir Path folder) {
        ConsumerProject project = ConsumerProject.copyOf("src/it/lombok", folder);

        assertThat(project.maven("test").succeeded()).contains(PASSED).doesNotContain("[Xlint:");
        // This time javac has nothing to do for the main classes, so ajc is given what it wove before.
        assertThat(project.maven("test").succeeded()).contains(PASSED).doesNotContain("[Xlint:");
    }
}

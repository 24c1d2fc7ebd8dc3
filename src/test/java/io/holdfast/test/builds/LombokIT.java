package io.holdfast.test.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.MavenSetup;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LombokIT {
    private static final String PASSED = "Tests run: 5, Failures: 0, Errors: 0, Skipped: 0";

    @ParameterizedTest
    @EnumSource(names = {"SHORT", "ASPECTJ_PLUGIN"})
    void generatedCodeObeysTheRulesAlsoWhenTheBuildIsRepeated(MavenSetup setup, @TempDir Path folder) {
        ConsumerProject project =
                ConsumerProject.copyOf("src/it/lombok", folder).with(setup);

        assertThat(project.maven("test").succeeded()).contains(PASSED).doesNotContain("[Xlint:");
        // This time javac has nothing to do for the main classes, so the weaver is given what it wove before.
        assertThat(project.maven("test").succeeded()).contains(PASSED).doesNotContain("[Xlint:");
    }
}

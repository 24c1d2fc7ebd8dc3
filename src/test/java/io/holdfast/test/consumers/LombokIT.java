package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag(Tiers.FULL)
class LombokIT {
    @ParameterizedTest
    @EnumSource(names = {"SHORT", "ASPECTJ_PLUGIN"})
    void generatedCodeObeysTheRulesAlsoWhenTheBuildIsRepeated(MavenSetup setup, @TempDir Path folder) {
        ConsumerProject project =
                ConsumerProject.copyOf("src/it/lombok", folder).with(setup);

        assertThat(project.passesItsTests("test")).doesNotContain("[Xlint:");
        // This time javac has nothing to do for the main classes, so the weaver is given what it wove before.
        assertThat(project.passesItsTests("test")).doesNotContain("[Xlint:");
    }
}

package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the projects that use Holdfast with common mappers, serializers, data layers and test libraries. */
@Tag(Tiers.FULL)
class NeighboursIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"SHORT", "ASPECTJ_PLUGIN"})
    void everyLibrarySeesAWovenClassAsThePlainOne(MavenSetup setup) {
        String output =
                ConsumerProject.copyOf("src/it/neighbours", folder).with(setup).passesItsTests("test");

        assertThat(output).as("the weaver has no warning").doesNotContain("[Xlint:");
        assertThat(output.lines().filter(line -> line.contains("[ajc-json-record]")))
                .map(line -> line.replaceFirst(".* warning: (\\S+) .*", "$1"))
                .containsExactlyInAnyOrderElementsOf(
                        setup == MavenSetup.SHORT
                                ? List.of()
                                : List.of("Parcel", "Quote", "FrozenCollectionsTest.Sample"));
    }

    @Test
    void theJavaxVersionsOfHibernateAndJsonbWork() {
        String output = ConsumerProject.copyOf("src/it/javax", folder).passesItsTests("test");

        assertThat(output).as("the weaver has no warning").doesNotContain("[Xlint:");
    }
}

package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weaving after the build: by ajc a second time. */
@Tag(Tiers.FULL)
class LateWeavingIT {
    @TempDir
    static Path folder;

    private static Tour tour;

    @BeforeAll
    static void build() {
        tour = Tour.buildIn(folder);
    }

    @Test
    void weavingTwiceChangesNoByte() {
        Path twice = folder.resolve("twice");

        assertThat(Compilers.weave(tour.woven(), twice)).isEmpty();

        assertThat(Compilers.classNames(twice)).isEqualTo(Compilers.classNames(tour.woven()));
        assertThat(Compilers.files(twice, ".class"))
                .allSatisfy(file ->
                        assertThat(file).hasSameBinaryContentAs(tour.woven().resolve(twice.relativize(file))));
    }
}

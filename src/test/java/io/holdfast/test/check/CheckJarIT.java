package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.MisuseSample;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged checker needs nothing but a JVM, and the library's jar takes nothing of it along. */
class CheckJarIT {
    private static final String PREFIX = "target/holdfast-" + System.getProperty("holdfast.version");
    private static final Path CHECKER = Path.of(PREFIX + "-check.jar").toAbsolutePath();
    private static final Path LIBRARY = Path.of(PREFIX + ".jar");

    @TempDir
    Path folder;

    @Test
    void holdsTheRulesOfEveryFeature() {
        Path classes = Compilers.javac(MisuseSample.ROOT, folder.resolve("my classes"));

        Command run = Command.java(folder, "-jar", CHECKER, "my classes");

        assertThat(run.output()).contains("[missing-super-call]", "[not-woven]", "[write-once-final]");
        assertThat(run.output()).isEqualTo(Checker.run(classes).out());
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void exitsWithZeroForACleanJar() {
        Command run = Command.java(folder, "-jar", CHECKER, Compilers.locationOf(ImmutableList.class));

        assertThat(run.output()).contains("0 findings");
        assertThat(run.exit()).isZero();
    }

    @Test
    void exitsWithTwoAndOnlyAMessageForBadInput() throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");

        Command run = Command.java(folder, "-jar", CHECKER, "broken.jar");

        assertThat(run.output()).contains("error: broken.jar cannot be read").doesNotContain("Exception");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void runningOutOfMemoryIsNotMistakenForAFinding() {
        Command run = Command.java(
                folder, "-XX:+UseSerialGC", "-Xmx8m", "-jar", CHECKER, Compilers.locationOf(ImmutableList.class));

        assertThat(run.output().lines()).singleElement().asString().contains("-Xmx");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void carriesTheLicencesOfWhatItBundles() throws IOException {
        for (Path jar : new Path[] {CHECKER, Weaver.jar()}) {
            assertThat(Jars.read(jar).keySet())
                    .contains("licenses/LICENSE-ASM.txt", "licenses/LICENSE-EPL-2.0.txt")
                    .doesNotContain("module-info.class", "builddef.lst");
        }
    }

    @Test
    void theLibraryNeitherHoldsNorRequiresAsm() throws IOException {
        assertThat(Jars.read(LIBRARY).keySet()).noneMatch(name -> name.startsWith("org/"));
        assertThat(ModuleFinder.of(LIBRARY)
                        .find("io.holdfast")
                        .orElseThrow()
                        .descriptor()
                        .requires())
                .filteredOn(requires -> !requires.modifiers().contains(Requires.Modifier.STATIC))
                .extracting(Requires::name)
                .containsExactlyInAnyOrder("java.base", "jdk.unsupported", "org.aspectj.runtime");
    }
}

package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.JdkBuild;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds and runs a program for each Java level on that level's JDK. A comment {@code // => text} is a line of output. */
@Tag(Tiers.FULL)
class LanguageLevelsIT {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "Java {0}, {1}")
    @CsvSource({
        "17, AJC_COMPILES",
        "17, AJC_WEAVES",
        "17, WEAVE_JAR",
        "25, AJC_COMPILES",
        "25, AJC_WEAVES",
        "25, WEAVE_JAR"
    })
    void theRulesHoldInTheLanguagesNewerForms(int level, JdkBuild.Route route) throws IOException {
        String name = "Java" + level;
        // The suffix keeps the formatter, which may run on JDK 17, away from syntax that it cannot read.
        String source = Files.readString(Path.of("src/test/resources/builds", name + ".java.txt"));
        Compilers.write(folder, "src/" + name + ".java", source);

        JdkBuild build = new JdkBuild(folder, level);
        String log = build.weave(route).succeeded();
        // With one carrier, a virtual thread that kept it while waiting would stop all the others.
        String output = build.output(
                name, "-Djdk.virtualThreadScheduler.parallelism=1", "-Djdk.virtualThreadScheduler.maxPoolSize=1");

        assertThat(log).isEmpty();
        assertThat(output.lines())
                .isNotEmpty()
                .containsExactlyElementsOf(source.lines()
                        .filter(line -> line.contains("// => "))
                        .map(line -> line.split("// => ")[1])
                        .toList());
        Checker.Result check = Checker.run(folder.resolve("woven"));
        assertThat(check.exit()).as(check.out() + check.err()).isZero();
    }
}

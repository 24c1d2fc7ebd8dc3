package io.holdfast.test.races;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The short jcstress run, on each route. jcstress fails on a forbidden outcome, and the checker on a class that was not
 * woven.
 */
@Tag(Tiers.FULL)
@Tag(Tiers.ALONE)
class RacesIT {
    private static final String PROJECT = "src/jcstress";
    private static final String SUMMARY = "RUN RESULTS:";

    @ParameterizedTest(name = "route {0}")
    @CsvSource({"weave, weave", "ajc, check"})
    void everyRaceRunsAndHasNoForbiddenOutcome(String route, String goal, @TempDir Path folder) {
        assumeTwoProcessors();
        List<String> races = Compilers.files(Path.of(PROJECT, "src"), ".java").stream()
                .filter(RacesIT::isRace)
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .toList();

        String output = ConsumerProject.copyOf(PROJECT, folder.resolve(PROJECT))
                .maven("compile", "exec:exec", "-Droute=" + route)
                .succeeded();

        assertThat(output).containsPattern("--- holdfast:\\S+:" + goal + " ");
        assertThat(output).containsPattern("\\b0 findings in \\d+ classes").contains(SUMMARY);
        // jcstress succeeds when it skips a test, or finds none.
        String summary = output.substring(output.indexOf(SUMMARY));
        assertThat(races).isNotEmpty().allSatisfy(race -> assertThat(summary).containsPattern(passedWithSamples(race)));
    }

    private static void assumeTwoProcessors() {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            String reason = "The race tests did not run: jcstress needs two processors, and this JVM has one.";
            // Maven counts a skipped test, but does not print why it was skipped.
            System.err.println(reason);
            abort(reason);
        }
    }

    private static boolean isRace(Path source) {
        try {
            return Files.readString(source).contains("@JCStressTest");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The test's heading, and before the next heading a row with a count that is not zero. */
    private static String passedWithSamples(String race) {
        return "\\[OK] io\\.holdfast\\.races\\." + race + "\\s[^\\[]*? [1-9]\\S* +\\S+% +Acceptable";
    }
}

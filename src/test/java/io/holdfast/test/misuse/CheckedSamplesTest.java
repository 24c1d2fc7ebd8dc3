package io.holdfast.test.misuse;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.internal.CoreRules;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Finding;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.MisuseSample;
import io.holdfast.test.support.MisuseSample.Expectation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the checker to what each {@link MisuseSample} expects, however its classes were built. */
class CheckedSamplesTest {
    // These findings are at an instruction. The others are at a declaration, whose line a class file may lack.
    private static final String AT_AN_INSTRUCTION = ".*\\[(missing-super-call|accessor-only|lambda-not-woven)]";

    private static Checker.Result unwoven;
    private static Checker.Result woven;
    private static Checker.Result compiledByAjc;

    @BeforeAll
    static void build(@TempDir Path folder) {
        Path plain = Compilers.javac(MisuseSample.ROOT, folder.resolve("plain"));
        Compilers.weave(plain, folder.resolve("woven"));
        Compilers.ajc(MisuseSample.ROOT, folder.resolve("compiled"));
        unwoven = Checker.run(plain);
        woven = Checker.run(folder.resolve("woven"));
        compiledByAjc = Checker.run(folder.resolve("compiled"));
    }

    static List<MisuseSample> samples() {
        return MisuseSample.all();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void reportsBeforeWeaving(MisuseSample sample) {
        assertExpected(
                sample,
                unwoven.findings().stream()
                        .filter(finding -> !finding.message().endsWith(CoreRules.NOT_WOVEN.tag()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void reportsAfterWeaving(MisuseSample sample) {
        assertExpected(sample, woven.findings());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void reportsWhatAjcCompiled(MisuseSample sample) {
        assertExpected(sample, compiledByAjc.findings());
    }

    @Test
    void saysNothingOutsideTheSamples() {
        List<String> files = samples().stream().map(MisuseSample::fileName).toList();

        for (Checker.Result result : List.of(unwoven, woven, compiledByAjc)) {
            assertThat(result.err()).isEmpty();
            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.findings()).extracting(Finding::file).isSubsetOf(files);
        }
    }

    private static void assertExpected(MisuseSample sample, List<Finding> all) {
        List<Finding> found = all.stream()
                .filter(finding -> finding.file().equals(sample.fileName()))
                .toList();
        List<Expectation> expected = sample.expectedOf("check");

        assertThat(found)
                .extracting(finding -> describe(finding.line(), finding.message()))
                .containsExactlyInAnyOrderElementsOf(expected.stream()
                        .map(expectation -> describe(expectation.line(), expectation.message()))
                        .toList());
    }

    private static String describe(int line, String message) {
        return message.matches(AT_AN_INSTRUCTION) ? line + ": " + message : message;
    }
}

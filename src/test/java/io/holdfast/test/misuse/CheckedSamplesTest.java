package io.holdfast.test.misuse;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.internal.rule.CoreRules;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Finding;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.MisuseSample;
import io.holdfast.test.support.MisuseSample.Expectation;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the checker to what each {@link MisuseSample} expects, however its classes were built. */
@Tag(Tiers.COMPILES)
@Tag(Tiers.ESSENTIAL)
class CheckedSamplesTest {
    // These findings are at an instruction. The others are at a declaration, whose line a class file may lack.
    private static final String AT_AN_INSTRUCTION = ".*\\[(missing-super-call|accessor-only|lambda-not-woven)]";

    private static Checker.Result unwoven;
    private static Checker.Result woven;
    private static Checker.Result compiledByAjc;
    private static Checker.Result byWeaver;

    @BeforeAll
    static void build(@TempDir Path folder) {
        Path plain = Compilers.javac(MisuseSample.ROOT, folder.resolve("plain"));
        Compilers.weave(plain, folder.resolve("woven"));
        Compilers.ajc(MisuseSample.ROOT, folder.resolve("compiled"));
        byWeaver = Weaver.run(plain);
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

    /** The weaver hides generics from ajc, so the two rules that are about those have nothing to refuse. */
    @ParameterizedTest
    @MethodSource("samples")
    void theWeaverReportsWhatAjcOrTheCheckerWould(MisuseSample sample) {
        assertThat(byWeaver.findings())
                .as("%s", sample)
                .filteredOn(finding -> finding.file().equals(sample.fileName()))
                .extracting(finding -> rule(finding.message()))
                .hasSameElementsAs(sample.expectations().stream()
                        .filter(expected -> !expected.reporters().equals(List.of("run")))
                        .map(expected -> rule(expected.message()))
                        .filter(rule ->
                                !List.of("[generic-field]", "[hidden-member]").contains(rule))
                        .toList());
        assertThat(byWeaver.messages())
                .as("%s", sample)
                .containsAll(sample.expectedOf("check").stream()
                        .map(Expectation::message)
                        .toList());
    }

    @Test
    void saysNothingOutsideTheSamples() {
        List<String> files = samples().stream().map(MisuseSample::fileName).toList();

        for (Checker.Result result : List.of(unwoven, woven, compiledByAjc, byWeaver)) {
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
                .as("%s", sample)
                .extracting(finding -> describe(finding.line(), finding.message()))
                .containsExactlyInAnyOrderElementsOf(expected.stream()
                        .map(expectation -> describe(expectation.line(), expectation.message()))
                        .toList());
    }

    private static String rule(String message) {
        return message.substring(message.lastIndexOf('['));
    }

    private static String describe(int line, String message) {
        return message.matches(AT_AN_INSTRUCTION) ? line + ": " + message : message;
    }
}

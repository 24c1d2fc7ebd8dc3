package io.holdfast.test.misuse;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Holdfast;
import io.holdfast.MisuseException;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Compilers.Diagnostic;
import io.holdfast.test.support.MisuseSample;
import io.holdfast.test.support.MisuseSample.Expectation;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds ajc and the run-time verifier to what each {@link MisuseSample} expects. */
@Tag(Tiers.COMPILES)
@Tag(Tiers.ESSENTIAL)
class MisuseSamplesTest {
    private static Path woven;
    private static List<Diagnostic> fromSource;
    private static List<Diagnostic> fromClasses;

    @BeforeAll
    static void build(@TempDir Path folder) {
        woven = folder.resolve("woven");
        fromClasses = Compilers.weave(Compilers.javac(MisuseSample.ROOT, folder.resolve("plain")), woven);
        fromSource = Compilers.ajc(MisuseSample.ROOT, folder.resolve("compiled"));
    }

    static List<MisuseSample> samples() {
        return MisuseSample.all();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void ajcReportsAtTheLineWhenItCompiles(MisuseSample sample) {
        assertThat(fromSource)
                .as("%s", sample)
                .filteredOn(diagnostic -> diagnostic.file().equals(sample.fileName()))
                .extracting(diagnostic -> diagnostic.line() + ": " + fromRule(diagnostic))
                .hasSameElementsAs(sample.expectedOf("ajc").stream()
                        .map(expected -> expected.line() + ": " + afterMember(expected))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void ajcReportsWhenItWeavesWhatJavacCompiled(MisuseSample sample) {
        assertThat(fromClasses)
                .as("%s", sample)
                .filteredOn(diagnostic -> diagnostic.file().equals(sample.fileName()))
                .extracting(MisuseSamplesTest::fromRule)
                .hasSameElementsAs(sample.expectedOf("ajc").stream()
                        .map(MisuseSamplesTest::afterMember)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void firstUseReports(MisuseSample sample) throws Exception {
        Set<String> messages = new TreeSet<>();
        List<String> names =
                Compilers.classNames(woven).stream().filter(sample::declares).toList();
        assertThat(names).isNotEmpty();
        try (URLClassLoader loader = Compilers.load(woven)) {
            for (String name : names) {
                try {
                    Holdfast.requireWoven(Class.forName(name, false, loader));
                } catch (MisuseException e) {
                    e.getMessage().lines().forEach(messages::add);
                }
            }
        }
        assertThat(messages)
                .as("%s", sample)
                .hasSameElementsAs(sample.expectedOf("run").stream()
                        .map(Expectation::message)
                        .toList());
    }

    @Test
    void ajcSaysNothingOutsideTheSamples() {
        List<String> files = samples().stream().map(MisuseSample::fileName).toList();

        assertThat(files).doesNotHaveDuplicates();
        assertThat(fromSource).allMatch(diagnostic -> diagnostic.error() && files.contains(diagnostic.file()));
        assertThat(fromClasses).allMatch(diagnostic -> diagnostic.error() && files.contains(diagnostic.file()));
    }

    /** A message starts with its member, which ajc spells in full and with its type in front. */
    private static String afterMember(Expectation expected) {
        return withoutMember(expected.message());
    }

    private static String fromRule(Diagnostic diagnostic) {
        return withoutMember(diagnostic.text());
    }

    private static String withoutMember(String message) {
        return message.replaceFirst("^(([\\w.$\\[\\]]+ )?[\\w$]+(\\.[\\w$]+)+(\\([^)]*\\))?|[A-Z]\\w*) ", "");
    }
}

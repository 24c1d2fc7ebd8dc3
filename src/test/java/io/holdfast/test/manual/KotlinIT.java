package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds the manual's Kotlin blocks, and the features against suspend, inline and delegates, in one run of Maven. */
@Tag(Tiers.FULL)
class KotlinIT {
    private static final Path CASES = Path.of("src/test/resources/kotlin/Cases.kt");
    private static final Pattern EXPECTED = Pattern.compile("kotlin-[a-z-]+(?= kotlin-|$)");
    private static final String IMPORTS = FeaturePackages.IMPORTS + "import kotlin.properties.Delegates\n";

    private static String log;
    private static List<Checker.Finding> warnings;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        ConsumerProject project = ConsumerProject.copyOf("src/it/kotlin", folder)
                .write("src/main/kotlin/Cases.kt", Files.readString(CASES));
        for (Page.Block block : blocks()) {
            project.write(
                    "src/main/kotlin/" + name(block) + ".kt", "package " + name(block) + "\n" + IMPORTS + block.text());
        }
        log = project.maven(
                        "compile", "org.codehaus.mojo:exec-maven-plugin:3.6.4:java", "-Dexec.mainClass=cases.CasesKt")
                .succeeded();
        warnings = new Checker.Result(0, log.replace("[WARNING] ", ""), "").warnings();
    }

    static List<Page.Block> blocks() {
        return Page.blocksIn("kotlin");
    }

    @Test
    void eachFeatureThatCannotHoldDrawsItsWarningAtItsLine() throws IOException {
        List<String> expected = new ArrayList<>();
        List<String> lines = Files.readAllLines(CASES);
        for (int i = 0; i < lines.size(); i++) {
            String place = (i + 1) + " ";
            EXPECTED.matcher(lines.get(i)).results().forEach(id -> expected.add(place + id.group()));
        }

        assertThat(warnings)
                .filteredOn(warning -> warning.file().equals("Cases.kt"))
                .isNotEmpty()
                .map(warning -> warning.line() + " " + rule(warning))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void whatDrawsNoWarningWorks() {
        assertThat(log)
                .contains("[NotInitializedException, fetched, AlreadyWrittenException, NotInitializedException, next,"
                        + " new, 3, Ada[name], Grace, [plain], UnsupportedOperationException]");
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void onlyAWrongBlockDrawsAWarning(Page.Block block) {
        assertThat(warnings)
                .filteredOn(warning -> warning.file().equals(name(block) + ".kt"))
                .map(KotlinIT::rule)
                .isEqualTo(block.label().startsWith("Wrong") ? List.of(block.heading()) : List.of());
    }

    private static String name(Page.Block block) {
        return block.toString().replaceAll("\\W", "_");
    }

    private static String rule(Checker.Finding warning) {
        return warning.message().replaceAll(".*\\[|]", "");
    }
}

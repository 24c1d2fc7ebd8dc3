package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** JaCoCo and PIT report on a woven project what they report on the same project without weaving. */
@Tag(Tiers.FULL)
class CoverageIT {
    private static final String PROJECT = "src/it/coverage";
    private static final String WARNING = " misreports classes that aspectj-maven-plugin has woven";

    private static final Pattern FILE_OR_LINE = Pattern.compile(
            "<sourcefile name=\"([^\"]+)\"|<line nr=\"(\\d+)\" mi=\"\\d+\" ci=\"(\\d+)\" (mb=\"\\d+\" cb=\"\\d+\")");

    @TempDir
    static Path folder;

    private static Path plain;
    private static Path woven;

    @BeforeAll
    static void measure() {
        plain = measure(ConsumerProject.copyOf(PROJECT, folder.resolve("plain"))
                .edit(
                        "pom.xml",
                        "<execution><goals><goal>weave</goal><goal>test-weave</goal></goals></execution>",
                        ""));
        woven = measure(ConsumerProject.copyOf(PROJECT, folder.resolve("woven")));
    }

    private static Path measure(ConsumerProject project) {
        assertThat(project.maven("test", "jacoco:report", "pitest:mutationCoverage")
                        .succeeded())
                .doesNotContain(WARNING);
        return project.folder().resolve("target");
    }

    @Test
    void onlyOneOfTheProjectsIsWoven() throws IOException {
        String shop = "classes/com/example/Shop.class";

        assertThat(Files.size(woven.resolve(shop))).isGreaterThan(2 * Files.size(plain.resolve(shop)));
    }

    @Test
    void jacocoFindsTheSameLinesAndBranchesMissed() throws IOException {
        assertThat(linesIn(woven))
                .containsExactlyElementsOf(linesIn(plain))
                .anyMatch(line -> line.matches("Shop.java:\\d+ missed.*"))
                .anyMatch(line -> line.matches("Till.java:\\d+ covered mb=\"1\" cb=\"1\""));
    }

    @Test
    void jacocoCountsTheSameForEachClassApartFromInstructions() throws IOException {
        assertThat(countersIn(woven))
                .containsExactlyElementsOf(countersIn(plain))
                .hasSizeGreaterThan(15);
    }

    @Test
    void pitMakesTheSameMutantsAndTheSameOnesSurvive() throws IOException {
        assertThat(mutantsIn(woven))
                .containsExactlyElementsOf(mutantsIn(plain))
                .anyMatch(mutant -> mutant.matches(".*,price,\\d+,SURVIVED"))
                .anyMatch(mutant -> mutant.matches(".*,price,\\d+,KILLED"))
                .noneMatch(mutant -> mutant.contains(",exempt,"));
    }

    @Test
    void withPlainAjcTheBuildWarnsOfBothTools() {
        String output = ConsumerProject.copyOf(PROJECT, folder.resolve("ajc"))
                .with(MavenSetup.ASPECTJ_PLUGIN)
                .maven("validate")
                .succeeded();

        assertThat(output)
                .containsPattern("WARNING.* jacoco-maven-plugin" + WARNING + ".* goals weave and test-weave")
                .containsPattern("WARNING.* pitest-maven" + WARNING);
    }

    private static List<String> linesIn(Path target) throws IOException {
        List<String> lines = new ArrayList<>();
        String file = "";
        Matcher found = FILE_OR_LINE.matcher(Files.readString(target.resolve("site/jacoco/jacoco.xml")));
        while (found.find()) {
            if (found.group(1) != null) {
                file = found.group(1);
            } else {
                lines.add(file + ":" + found.group(2) + (found.group(3).equals("0") ? " missed " : " covered ")
                        + found.group(4));
            }
        }
        return lines.stream().sorted().toList();
    }

    /** A row has the group, the package and the class, two counts of instructions, and then the other counts. */
    private static List<String> countersIn(Path target) throws IOException {
        return Files.readAllLines(target.resolve("site/jacoco/jacoco.csv")).stream()
                .map(row -> row.replaceFirst(",\\d+,\\d+", ""))
                .sorted()
                .toList();
    }

    /** The last column, which is left out, names the test that killed the mutant. */
    private static List<String> mutantsIn(Path target) throws IOException {
        return Files.readAllLines(target.resolve("pit-reports/mutations.csv")).stream()
                .map(row -> row.substring(0, row.lastIndexOf(',')))
                .sorted()
                .toList();
    }
}

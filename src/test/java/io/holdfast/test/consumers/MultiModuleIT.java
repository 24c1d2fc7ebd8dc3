package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Base classes in one module and subclasses in another, tested under JaCoCo's agent. Nothing is installed. */
@Tag(Tiers.FULL)
class MultiModuleIT {
    @TempDir
    static Path folder;

    private static ConsumerProject project;
    private static String log;

    @BeforeAll
    static void build() {
        project = ConsumerProject.copyOf("src/it/multi-module", folder);
        log = project.passesItsTests("verify");
    }

    @Test
    void inheritedRulesHoldAgainstTheOtherModulesJar() {
        assertThat(log).doesNotContain("[Xlint:", "do not match with execution data");
    }

    @Test
    void inheritedRulesHoldAgainstTheOtherModulesClassFolder() {
        project.passesItsTests("test", "-Djacoco.skip");
    }

    @Test
    void jacocoTellsTheAdvisedLinesThatRanFromThoseThatDidNot() throws IOException {
        List<String> source =
                Files.readAllLines(folder.resolve("shop/src/main/java/com/example/shop/OrderService.java"));
        String report = Files.readString(folder.resolve("shop/target/site/jacoco/jacoco.xml"))
                .split("<sourcefile name=\"OrderService.java\">")[1]
                .split("</sourcefile>")[0];

        assertThat(lines(source, report, "0")).containsExactly("int neverCalled() {", "return visits * 2;");
        assertThat(lines(source, report, "[1-9]\\d*"))
                .contains("visits = 0;", "return \"order \" + super.describe(order);");
    }

    @Test
    void theJarLeavesOutTheNoteOfTheAspectjPlugin() throws IOException {
        assertThat(folder.resolve("base/target/classes/builddef.lst")).exists();
        try (ZipFile jar =
                new ZipFile(folder.resolve("base/target/base-1.0.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName)).isNotEmpty().doesNotContain("builddef.lst");
        }
    }

    private static List<String> lines(List<String> source, String report, String coveredInstructions) {
        return Pattern.compile("<line nr=\"(\\d+)\" mi=\"\\d+\" ci=\"" + coveredInstructions + "\"")
                .matcher(report)
                .results()
                .map(line -> source.get(Integer.parseInt(line.group(1)) - 1).strip())
                .toList();
    }
}

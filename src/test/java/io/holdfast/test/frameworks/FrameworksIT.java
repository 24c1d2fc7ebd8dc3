package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the project that uses Holdfast with Jackson, Gson, Hibernate and Spring Boot. */
@Tag(Tiers.FULL)
class FrameworksIT {
    private static final String PROJECT = "src/it/frameworks";

    /** The weaver works in place, and the tests need javac's classes too. */
    private static final String COPY = """
            <executions><execution>
              <phase>process-classes</phase>
              <goals><goal>copy-resources</goal></goals>
              <configuration>
                <outputDirectory>target/classes</outputDirectory>
                <resources><resource><directory>target/unwoven</directory></resource></resources>
              </configuration>
            </execution></executions>
            """;

    private static final String WEAVER = """
            <plugin>
              <groupId>io.holdfast</groupId>
              <artifactId>holdfast</artifactId>
              <version>0.1.0</version>
              <executions><execution><phase>process-classes</phase><goals><goal>weave</goal></goals></execution></executions>
            </plugin>
            """;

    @Test
    void everyTestClassOfTheProjectRunsAndPasses(@TempDir Path folder) {
        String output = ConsumerProject.copyOf(PROJECT, folder).passesItsTests("test");

        assertThat(output).as("the weaver has no warning").doesNotContain("[Xlint:");
    }

    @Test
    void theyPassWithTheShortcutsOfHoldfastsWeaverToo(@TempDir Path folder) throws IOException {
        String pom = Files.readString(Path.of(PROJECT, "pom.xml"));

        String output = ConsumerProject.copyOf(PROJECT, folder)
                .write("pom.xml", Edits.replaceFirst(pom, "<plugin>\\s*<groupId>org.codehaus.mojo.*?</plugin>", WEAVER))
                .edit("pom.xml", "<version>3.5.0</version>", "<version>3.5.0</version>" + COPY)
                .passesItsTests("test");

        assertThat(output).containsPattern("Wove [1-9]\\d* classes").doesNotContainPattern("--- aspectj[:-]");
        assertThat(output.lines().filter(line -> line.endsWith("[generated-implementation]")))
                .as("of the methods that RepositoriesTest calls, only the one whose interceptor does not run")
                .singleElement()
                .asString()
                .contains(
                        "Owners is implemented by Spring Data.", "so @Intercept on Owners.deleteByName(String) would");
    }
}

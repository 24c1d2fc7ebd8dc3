package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Tiers;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.rewrite.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goal {@code check-jar}. A plugin stands in for the IDE, and overwrites a class between weaving and packaging. */
@Tag(Tiers.FULL)
class CheckJarGoalIT {
    private static final String OVERWRITE = "-Doverwrite=prepare-package";
    private static final String UNWOVEN = "Config.java:1: error: Config uses Holdfast but was not woven";

    private static final String IDE = """
            <plugin>
              <artifactId>maven-resources-plugin</artifactId><version>3.5.0</version>
              <executions><execution>
                <phase>${overwrite}</phase><goals><goal>copy-resources</goal></goals>
                <configuration>
                  <overwrite>true</overwrite><outputDirectory>target/classes</outputDirectory>
                  <resources><resource><directory>unwoven</directory></resource></resources>
                </configuration>
              </execution></executions>
            </plugin>
            """;

    @TempDir
    Path folder;

    private ConsumerProject project;

    @BeforeEach
    void writeTheProject() {
        project = new ConsumerProject(folder)
                .write("pom.xml", MavenSetup.SHORT.pom())
                .edit("pom.xml", "<properties>", "<properties><overwrite>none</overwrite>")
                .write(
                        "src/main/java/Config.java",
                        "class Config implements io.holdfast.freeze.Freezable { int port; }");
        addPlugin(IDE);
        Compilers.javac(folder.resolve("src/main/java"), folder.resolve("unwoven"));
    }

    @Test
    void aClassThatIsOverwrittenAfterWeavingFailsTheBuildAndTheNextBuildPasses() {
        project.edit("pom.xml", "<build>", "<build><finalName>app</finalName>");

        assertThat(project.maven("package", OVERWRITE).failed())
                .contains("Wove 1 class. 0 findings", "app.jar must not be shipped. If an IDE", UNWOVEN);
        assertThat(project.maven("holdfast:check-jar").failed()).contains(UNWOVEN);
        assertThat(project.maven("holdfast:check-jar", "-Dholdfast.check.skip").succeeded())
                .contains("The check is skipped.");
        assertThat(project.maven("package").succeeded())
                .contains("app.jar: 0 findings in 1 class")
                .doesNotContain("[WARNING]");
    }

    @Test
    void aJarWithAClassifierIsChecked() {
        addPlugin("""
                <plugin>
                  <artifactId>maven-jar-plugin</artifactId><version>3.5.1</version>
                  <configuration><classifier>small</classifier></configuration>
                </plugin>
                """);

        assertThat(project.maven("package", OVERWRITE).failed()).contains("settings-1.0-small.jar must not", UNWOVEN);
    }

    @Test
    void aTestJarIsCheckedBesideTheMainJar() {
        project.write("src/test/java/Fixture.java", "class Fixture extends Config { int size; }");
        addPlugin("""
                <plugin>
                  <artifactId>maven-jar-plugin</artifactId><version>3.5.1</version>
                  <executions><execution><goals><goal>test-jar</goal></goals></execution></executions>
                </plugin>
                """);

        assertThat(project.maven("package", "-DskipTests", "-Dholdfast.check.strict")
                        .succeeded())
                .contains("settings-1.0.jar: 0 findings in 1 class", "settings-1.0-tests.jar: 0 findings in 1 class");
    }

    @Test
    void aWarIsChecked() {
        project.edit("pom.xml", "<properties>", "<packaging>war</packaging><properties>");
        addPlugin("""
                <plugin>
                  <artifactId>maven-war-plugin</artifactId><version>3.4.0</version>
                  <configuration><failOnMissingWebXml>false</failOnMissingWebXml></configuration>
                </plugin>
                """);

        assertThat(project.maven("package", "-Dholdfast.check.strict").succeeded())
                .contains("settings-1.0.war: 0 findings");
        assertThat(project.maven("package", OVERWRITE).failed()).contains("settings-1.0.war must not", UNWOVEN);
    }

    @Test
    void ofAShadedJarOnlyTheModulesOwnClassesAreChecked() {
        addPlugin("""
                <plugin>
                  <artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
                  <executions><execution><goals><goal>shade</goal></goals></execution></executions>
                </plugin>
                """);

        assertThat(project.maven("package", "-Dholdfast.check.strict").succeeded())
                .contains("settings-1.0.jar: 0 findings in 1 class");
        assertThat(project.maven("package", OVERWRITE).failed()).contains(UNWOVEN);
    }

    @Test
    void aPomHasNothingToCheckButClassesWithoutAJarAreRefused() {
        assertThat(project.maven("compile", "holdfast:check-jar").failed()).contains("No jar has been packaged");

        project.edit("pom.xml", "<properties>", "<packaging>pom</packaging><properties>");
        assertThat(project.maven("package").succeeded()).contains("No jar to check.");
    }

    @Test
    void aNamedJarFailsOnAWarningIfStrictAndOnAClassThatAnIdeHasStopped() throws IOException {
        project.write(
                "src/main/java/Draft.java",
                "class Draft implements java.io.Serializable { @io.holdfast.field.WriteOnce int id; }");
        assertThat(project.maven("package").succeeded()).containsOnlyOnce("[serial-version-uid]");
        Path named = Files.move(folder.resolve("target/settings-1.0.jar"), folder.resolve("named.jar"));
        project.edit("pom.xml", "<executions>\n", "<configuration><jar>named.jar</jar></configuration><executions>\n");

        assertThat(project.maven("holdfast:check-jar", "-Dholdfast.check.strict")
                        .failed())
                .contains("named.jar", "[serial-version-uid]");

        ClassFile config = new ClassFile("Config", Jars.read(named).get("Config.class"));
        Jars.write(named, Map.of("Config.class", Refusal.of(config, "a finding").bytes()));
        assertThat(project.maven("holdfast:check-jar").failed()).contains("Config.class was written by an IDE");
    }

    private void addPlugin(String plugin) {
        project.edit("pom.xml", "<plugins>", "<plugins>" + plugin);
    }
}

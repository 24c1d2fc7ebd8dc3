package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The goals {@code weave} and {@code test-weave} beside other people's tools, with no setting for them. */
@Tag(Tiers.FULL)
class ShortSetupIT {
    static final String KOTLIN_OUTPUT = "[AlreadyWrittenException, AlreadyWrittenException, FrozenException, 2]";

    private static final String RUN = "org.codehaus.mojo:exec-maven-plugin:3.6.4:java";

    @TempDir
    Path folder;

    @Test
    void aMapperThatMapStructGeneratesObeysTheRules() {
        ConsumerProject project = ConsumerProject.copyOf("src/it/mapstruct", folder);

        for (int build = 0; build < 2; build++) {
            assertThat(project.maven("compile", RUN, "-Dexec.mainClass=com.example.Mapping")
                            .succeeded())
                    .contains("kept 7")
                    .doesNotContain("[WARNING]");
        }
    }

    @Test
    void kotlinAndJavaThatUseEachOtherAreWoven() {
        assertThat(ConsumerProject.copyOf("src/it/kotlin", folder)
                        .maven("compile", RUN, "-Dexec.mainClass=com.example.ShopKt")
                        .succeeded())
                .contains(KOTLIN_OUTPUT)
                .doesNotContain("[WARNING]");
    }

    /** The parent of Spring Boot 3 puts an older aspectjrt in the place of Holdfast's. */
    @ParameterizedTest
    @ValueSource(strings = {"3.5.16", "4.2.0"})
    void springBootsParentDrawsNoWarningAndItsJarRuns(String version) {
        ConsumerProject project = ConsumerProject.copyOf("src/it/boot", folder).edit("pom.xml", "4.2.0", version);
        Path jar = folder.resolve("target/boot-1.0.jar");

        assertThat(project.maven("package").succeeded())
                .contains("boot-1.0.jar: 0 findings")
                .doesNotContain("[WARNING]");
        assertThat(Command.java(folder, "-jar", jar).succeeded()).contains("kept Corner, counted 1");
        assertThat(Command.briefJava(folder, AgentIT.AGENT, "-jar", jar).succeeded())
                .contains("kept Corner, counted 1")
                .doesNotContain("Holdfast");
        assertThat(Checker.run(jar)).satisfies(result -> {
            assertThat(result.exit()).as(result.out()).isZero();
            assertThat(result.err()).isEmpty();
        });
    }

    @Test
    void aReactorIsWovenInParallelAndItsJarsHoldOnlyClasses() throws IOException {
        ConsumerProject project =
                ConsumerProject.copyOf("src/it/multi-module", folder).with(MavenSetup.SHORT);

        assertThat(project.passesItsTests("-T2", "verify")).doesNotContain("do not match with execution data");
        assertThat(Jars.entriesOf(folder.resolve("base/target/base-1.0.jar")).keySet())
                .isNotEmpty()
                .allMatch(name -> name.endsWith(".class") || name.startsWith("META-INF/"));
    }

    @Test
    void aNamedModuleRunsTheTour(@TempDir Path reference) {
        ConsumerProject.copyOf(Tour.SOURCES, folder.resolve("src/main/java"));
        ConsumerProject.copyOf("src/it/module", folder)
                .with(MavenSetup.SHORT)
                .edit("src/main/java/module-info.java", "}", "opens com.example.tour to io.holdfast; }")
                .maven("compile")
                .succeeded();
        String path = Compilers.withLibrary(folder.resolve("target/classes"));

        assertThat(Command.java(folder, "--module-path", path, "--module", "com.example.tour/" + Tour.MAIN)
                        .succeeded())
                .isEqualTo(Tour.buildIn(reference).output());
    }

    /** Maven runs on this JVM, whose JDK may lack the superclass. */
    @Test
    void theClassesOfAToolchainsJdkAreFound() {
        Path home = Jdks.tool25("java").getParent().getParent();
        ConsumerProject project = new ConsumerProject(folder)
                .write("pom.xml", MavenSetup.SHORT.pom())
                .edit("pom.xml", ">17<", ">25<")
                .edit("pom.xml", "<plugins>", """
                        <plugins>
                          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                          <plugin>
                            <artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version>
                            <configuration><toolchains><jdk><version>25</version></jdk></toolchains></configuration>
                            <executions><execution><goals><goal>toolchain</goal></goals></execution></executions>
                          </plugin>
                        """)
                .write("toolchains.xml", """
                        <toolchains><toolchain>
                          <type>jdk</type><provides><version>25</version></provides>
                          <configuration><jdkHome>%s</jdkHome></configuration>
                        </toolchain></toolchains>
                        """.formatted(home))
                .write("src/main/java/Line.java", """
                        abstract class Line implements java.util.SequencedCollection<String> {
                            @io.holdfast.field.WriteOnce int id;
                        }
                        """);

        assertThat(project.maven("--toolchains", "toolchains.xml", "compile").succeeded())
                .contains("Wove 1 class. 0 findings")
                .doesNotContain("is not on the class path");
    }
}

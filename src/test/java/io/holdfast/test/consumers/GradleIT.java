package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Gradle on the {@code PATH}, with the configuration cache. It is skipped where there is no Gradle 9. */
@Tag(Tiers.FULL)
class GradleIT {
    private static final String ORDER = "model/src/main/java/com/example/model/Order.java";
    private static final String TILL = "src/main/java/com/example/Till.java";
    private static final String ANNOTATION = "@io.holdfast.field.WriteOnce";
    private static final String REUSED = "Configuration cache entry reused.";
    private static final Path HERE = Path.of("target").toAbsolutePath();

    private static boolean installed;

    @TempDir
    Path folder;

    @BeforeAll
    static void requireGradle() {
        installed = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(entry -> Files.isExecutable(Path.of(entry, "gradle")))
                && gradle(HERE, "--version").output().matches("(?s).*\nGradle (9|\\d\\d)\\..*");
        assumeTrue(installed, "Gradle 9 is not on the PATH");
    }

    @AfterAll
    static void stopTheDaemon() {
        if (installed) {
            gradle(HERE, "--stop");
        }
    }

    @Test
    void runTestAndJarGetWovenClassesAndASecondBuildDoesNothing() {
        ConsumerProject.copyOf("src/it/gradle", folder);

        assertThat(build("run", "test", "jar").succeeded()).contains("order refused, till refused");
        assertThat(folder.resolve("build/test-results/test/TEST-com.example.OrderTest.xml"))
                .exists();
        assertThat(Checker.run(folder.resolve("build/libs/shop.jar"), folder.resolve("model/build/libs/model.jar")))
                .satisfies(result -> assertThat(result.exit()).as(result.out()).isZero());

        assertThat(build("run", "test", "jar").succeeded())
                .contains(REUSED, ":compileJava UP-TO-DATE", ":test UP-TO-DATE", "order refused, till refused");
    }

    @Test
    void removingAndAddingAFeatureReachesItsUsersInThisProjectAndInAnother() {
        ConsumerProject project = ConsumerProject.copyOf("src/it/gradle", folder);
        build("run").succeeded();

        project.edit(TILL, ANNOTATION, "// none");
        assertThat(build("run").succeeded()).contains(REUSED, "order refused, till allowed");

        project.edit(ORDER, ANNOTATION, "// none");
        assertThat(build("run").succeeded()).contains("order allowed, till allowed");

        project.edit(ORDER, "// none", ANNOTATION).edit(TILL, "// none", ANNOTATION);
        assertThat(build("run").succeeded()).contains("order refused, till refused");
    }

    @Test
    void aConsumerOfALibraryNeedNotNameHoldfast() {
        ConsumerProject project = ConsumerProject.copyOf("src/it/gradle", folder)
                .edit("build.gradle", "dependencies { implementation 'io.holdfast:holdfast:0.1.0' }", "")
                .edit(TILL, ANNOTATION, "// none")
                .edit(ORDER, "public int id;", "public int id; public int next() { return id++; }");
        assertThat(build("run").succeeded()).contains("order refused, till allowed");

        // Code that only calls the library's methods needs no weaving either.
        project.edit("build.gradle", "apply from:", "// apply from:")
                .edit("src/main/java/com/example/Shop.java", "order.id++", "order.next()")
                .edit("model/build.gradle.kts", "`java-library`", "java; `maven-publish`")
                .edit("model/build.gradle.kts", "repositories {", """
                        publishing { publications { create<MavenPublication>("model") { from(components["java"]) } } }
                        repositories {""");
        assertThat(build("run", "generatePomFileForModelPublication").succeeded())
                .contains("order refused, till allowed");
        assertThat(folder.resolve("model/build/publications/model/pom-default.xml"))
                .content()
                .containsOnlyOnce("<artifactId>holdfast</artifactId>")
                .contains("<scope>compile</scope>");

        project.edit("model/build.gradle.kts", "implementation(\"io.holdfast:holdfast:0.1.0\")", """
                implementation("io.holdfast:holdfast")
                constraints { implementation("io.holdfast:holdfast:0.1.0") }
                """);
        assertThat(build("run").succeeded()).as("with a version from elsewhere").contains("order refused");
    }

    @Test
    void aMisuseFailsTheCompilationAndFailsItAgain() {
        ConsumerProject.copyOf("src/it/gradle", folder)
                .edit(TILL, "int number;", "int number; " + ANNOTATION + " final String name = String.valueOf(1);");

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(build("jar").failed()).contains(":compileJava FAILED", "Till.java:", "[write-once-final]");
            assertThat(folder.resolve("build/libs")).doesNotExist();
        }
    }

    @Test
    void aWarningIsShownAndFailsOnlyAStrictBuild() {
        ConsumerProject.copyOf("src/it/gradle", folder)
                .edit(TILL, "class Till", "class Till implements java.io.Serializable");

        assertThat(build("jar").succeeded()).contains("warning: Till is serializable");
        assertThat(build("jar", "-Pholdfast.check.strict").failed())
                .contains(":compileJava FAILED", "[serial-version-uid]");
    }

    @Test
    void kotlinIsWovenWithJavaAndAlone() throws IOException {
        ConsumerProject project = ConsumerProject.copyOf("src/it/kotlin", folder);
        String source = "src/main/kotlin/com/example/Shop.kt";
        assertThat(build("run").succeeded()).contains(ShortSetupIT.KOTLIN_OUTPUT);
        project.edit(source, "Ada", "Alan");
        assertThat(build("run").succeeded()).contains(REUSED, ShortSetupIT.KOTLIN_OUTPUT);

        Files.delete(folder.resolve("src/main/java/com/example/Entity.java"));
        project.edit(source, "Entity.move(address)", "address.street = \"\"")
                .edit(source, "class Address", "open class Entity { @field:WriteOnce var id = 0 }\nclass Address");
        assertThat(build("run").succeeded()).contains(REUSED, ShortSetupIT.KOTLIN_OUTPUT);
    }

    private Command build(String... tasks) {
        Stream<String> options = Stream.of(
                "--configuration-cache",
                "--warning-mode=fail",
                "-Pkotlin.compiler.execution.strategy=in-process",
                "-Dmaven.repo.local=" + HERE.resolve("it-repository"));
        return gradle(folder, Stream.concat(options, Stream.of(tasks)).toArray(String[]::new));
    }

    /** A home of its own keeps these builds away from the developer's daemons. */
    private static Command gradle(Path project, String... arguments) {
        Stream<Object> start = Stream.of("gradle", "--gradle-user-home", HERE.resolve("gradle-home"));
        // Only this variable reaches the JVMs that the script starts for the weaver.
        Map<String, String> brief = Map.of("JAVA_TOOL_OPTIONS", Jdks.SHORT_LIVED);
        return Command.runWith(
                brief, project, Stream.concat(start, Stream.of(arguments)).toArray());
    }
}

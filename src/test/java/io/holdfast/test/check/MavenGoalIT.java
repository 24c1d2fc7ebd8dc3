package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Reactor;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker's goals: the tour's pom around other sources. */
@Tag(Tiers.FULL)
class MavenGoalIT {
    private static final String SCREEN = """
            public class Screen {
                @io.holdfast.inherit.CallSuper void start() {}
                public static void main(String[] arguments) {
                    System.out.println("ASM: " + Screen.class.getResource("/org/objectweb/asm/Type.class"));
                }
            }
            """;
    private static final String FORGETFUL = """
            class Forgetful extends Screen {
                void start() {
                    if (hashCode() == 0) super.start();
                }
            }
            """;

    private Path project;
    private String pom;

    @BeforeEach
    void createProject(@TempDir Path folder) throws IOException {
        project = folder.resolve("my project");
        pom = Files.readString(Path.of("examples/tour/pom.xml"));
        Compilers.write(project, "pom.xml", pom);
        Compilers.write(project, "src/main/java/Screen.java", SCREEN);
    }

    @Test
    void aForgottenSuperCallFailsTheCompileUntilItIsMended() {
        Compilers.write(project, "src/main/java/Forgetful.java", FORGETFUL);
        for (int attempt = 0; attempt < 2; attempt++) {
            Command build = Command.maven(project, "compile");

            assertThat(build.output()).contains("Forgetful.java:4: error: Forgetful.start() can return without");
            assertThat(build.exit()).isNotZero();
        }

        Compilers.write(project, "src/main/java/Forgetful.java", Edits.replace(FORGETFUL, "if (hashCode() == 0)", ""));
        Command build =
                Command.maven(project, "compile", "holdfast:test-check", "exec:java", "-Dexec.mainClass=Screen");

        assertThat(build.output()).contains("0 findings in 2 classes", "No classes to check", "ASM: null");
        assertThat(build.exit()).isZero();
    }

    @Test
    void testClassesAreCheckedAgainstTheMainOnes() {
        Compilers.write(project, "src/test/java/Forgetful.java", FORGETFUL);

        Command build = Command.maven(project, "test-compile");

        assertThat(build.output()).contains("test-check", "[missing-super-call]");
        assertThat(build.exit()).isNotZero();
        assertThat(Command.maven(project, "test-compile", "-Dmaven.test.skip").exit())
                .isZero();
    }

    @Test
    void theWeaveGoalsCheckTestsTooAndNeedNothingWhenTestsAreSkipped() {
        Compilers.write(project, "pom.xml", MavenSetup.SHORT.in(pom));
        Compilers.write(project, "src/test/java/Forgetful.java", FORGETFUL);

        assertThat(Command.maven(project, "test-compile").failed()).contains("test-weave", "[missing-super-call]");
        assertThat(Command.maven(project, "test-compile", "-Dholdfast.check.skip")
                        .succeeded())
                .containsPattern("(?s)test-weave.*Wove 1 class");
        assertThat(Command.maven(project, "test-compile", "-Dmaven.test.skip", "exec:java", "-Dexec.mainClass=Screen")
                        .succeeded())
                .contains("ASM: null")
                .doesNotContain("[WARNING]");
    }

    @Test
    void aWarningFailsEachGoalOnlyInAStrictBuild(@TempDir Path folder) {
        String warning = "Saved.java:2: warning: Saved is serializable";
        Reactor projects = new Reactor(folder.resolve("my projects"));
        for (String goal : List.of("check", "test-check", "weave", "test-weave")) {
            projects.add(goal, goal.endsWith("weave") ? MavenSetup.SHORT.in(pom) : pom)
                    .write("src/main/java/Screen.java", SCREEN)
                    .write(goal.startsWith("test") ? "src/test/java/Saved.java" : "src/main/java/Saved.java", """

                            class Saved implements java.io.Serializable { @io.holdfast.field.WriteOnce String id; Saved() {} }
                            """);
        }

        projects.maven("test-compile", "-Dholdfast.check.strict")
                .forEach((goal, build) -> assertThat(build.failed())
                        .containsPattern("Failed to execute goal io.holdfast:holdfast:[^:]+:" + goal + " ")
                        .contains("[ERROR] " + warning));
        projects.maven("test-compile")
                .forEach((goal, build) -> assertThat(build.succeeded()).as(goal).contains("[WARNING] " + warning));
    }

    /** Maven 3.9 warns where the command line sets a parameter that is marked read-only. */
    @Test
    void noParameterThatAPropertySetsIsReadOnly() throws IOException {
        String descriptor = Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"));

        assertThat(descriptor).contains("${maven.test.skip}");
        assertThat(descriptor.split("<parameter>"))
                .filteredOn(parameter -> parameter.matches("(?s)\\s*<name>skip.*"))
                .isNotEmpty()
                .allMatch(parameter -> parameter.contains("<editable>true</editable>"));
    }

    @Test
    void aBuildThatDoesNotWeaveFailsUnlessTheCheckIsSkipped() {
        Compilers.write(project, "pom.xml", Edits.replaceFirst(pom, "<aspectLibraries>.*</aspectLibraries>", ""));

        Command build = Command.maven(project, "compile");

        assertThat(build.output()).contains("Screen uses Holdfast but was not woven", "aspectLibraries");
        assertThat(build.exit()).isNotZero();
        assertThat(Command.maven(project, "compile", "-Dholdfast.check.skip").exit())
                .isZero();
    }
}

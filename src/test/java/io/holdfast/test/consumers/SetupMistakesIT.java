package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Reactor;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A released pom with one change each. They are modules of one build, which goes on after a failure. */
@Tag(Tiers.FULL)
class SetupMistakesIT {
    private static final String WEAVER =
            "<plugin>\\s*<groupId>org.codehaus.mojo</groupId>\\s*<artifactId>aspectj-.*?</plugin>";
    private static final String CHECKER = "<plugin>\\s*<groupId>io.holdfast.*?</plugin>";
    private static final String COMPILER = "<dependencies>\\s*<dependency>\\s*<groupId>org.aspectj.*?</dependencies>";
    private static final String LEVEL = "<complianceLevel>17</complianceLevel>";
    private static final String SETUP_GOAL = "<goal>check-setup</goal>";
    private static final String SECOND_JAVAC = "<plugin><artifactId>maven-compiler-plugin</artifactId>"
            + "<version>3.16.0</version><executions><execution><id>java</id><goals><goal>compile</goal></goals>"
            + "</execution></executions></plugin>";
    private static final String NOT_WOVEN = "uses Holdfast but was not woven";

    private static Map<String, Command> builds;

    /** The edit, the words by which the manual lists the failure, and the remedy that the failure must name. */
    enum Mistake {
        NO_PLUGIN(without(WEAVER), NOT_WOVEN, "aspectj-maven-plugin"),
        NO_EXECUTIONS(without("<executions>.*?</executions>"), NOT_WOVEN, "aspectj-maven-plugin"),
        NO_ASPECT_LIBRARIES(without("<aspectLibraries>.*</aspectLibraries>"), NOT_WOVEN, "under aspectLibraries"),
        NO_ASPECTJTOOLS(without(COMPILER), "would run its own ajc", "<artifactId>aspectjtools</artifactId>"),
        OLD_ASPECTJTOOLS(
                change("(aspectjtools</artifactId>\\s*<version>)[^<]*", "$11.9.20.1"),
                "is older than the ajc that compiled Holdfast",
                "Set its version to 1.9."),
        OLD_PLUGIN(
                change("(aspectj-maven-plugin</artifactId>\\s*<version>)[^<]*", "$11.14.0"),
                "is older than Holdfast supports",
                "Set its version to 1.16.1"),
        NO_FORCE(without("<forceAjcCompile>true</forceAjcCompile>"), "would skip ajc", "<forceAjcCompile>true<"),
        NO_LEVEL(without(LEVEL), "has no Java level", LEVEL),
        UNKNOWN_LEVEL(
                change(LEVEL, Edits.replace(LEVEL, "17", "22")), "drops the complianceLevel", "<source>22</source>"),
        CHECKER_FIRST(
                change("(" + WEAVER + ").*?(" + CHECKER + ")", "$2$1"),
                "would check the classes before they are woven",
                "Move it below"),
        TWO_VERSIONS(
                // Only one version exists, so the dependency is that jar under another number.
                change(
                        "(holdfast</artifactId>\\s*)<version>.*?</version>",
                        "$1<version>0.0.1</version><scope>system</scope><systemPath>"
                                + Matcher.quoteReplacement(Compilers.HOLDFAST.toString()) + "</systemPath>"),
                "so their rules differ",
                "one version"),
        LOMBOK(
                change(
                        "<dependencies>",
                        "$0<dependency><groupId>org.projectlombok</groupId><artifactId>lombok</artifactId>"
                                + "<version>1.18.48</version></dependency>"),
                "leave out all that Lombok generates",
                "weave and test-weave"),
        JAVAC_LAST(change("</plugins>", SECOND_JAVAC + "$0"), "would overwrite the woven classes", "Move it above"),
        PARAMETERS(property("parameters", "true"), "would drop the parameter names", "<parameters>true</parameters>"),
        RELEASE(
                pom -> Edits.replace(property("release", "17").apply(pom), LEVEL, Edits.replace(LEVEL, "17", "21")),
                "for a newer Java than the release",
                "Lower the complianceLevel"),
        MODULE_INFO(pom -> pom, "ajc would compile module-info.java", "<exclude>module-info.java</exclude>"),
        SHORT_BEFORE_JAVAC(
                pom -> Edits.replace(MavenSetup.SHORT.in(pom), "</plugins>", SECOND_JAVAC + "</plugins>"),
                "would compile after Holdfast has woven",
                "List it above the Holdfast plugin"),
        SHORT_WITH_TWO_VERSIONS(
                pom -> TWO_VERSIONS.edit.apply(MavenSetup.SHORT.in(pom)), "so their rules differ", "one version"),

        // Other tools word these, so the page has to give the remedy.
        NO_DEPENDENCY(without("<dependencies>.*?</dependencies>"), "package io.holdfast.field does not exist", ""),
        NO_SOURCE_ROOTS(without("<additionalCompilerArgs>.*</additionalCompilerArgs>"), "no sources specified", ""),
        UNCHECKED_NO_ASPECTJTOOLS(without(SETUP_GOAL, COMPILER), "unrecognized single argument: \"-17\"", ""),
        UNCHECKED_NO_LEVEL(without(SETUP_GOAL, LEVEL), "unrecognized single argument: \"-1.4\"", "");

        private final UnaryOperator<String> edit;
        private final String symptom;
        private final String remedy;

        Mistake(UnaryOperator<String> edit, String symptom, String remedy) {
            this.edit = edit;
            this.symptom = symptom;
            this.remedy = remedy;
        }
    }

    enum Sound {
        AS_RELEASED(pom -> pom),
        ASPECTJ_PLUGIN(MavenSetup.ASPECTJ_PLUGIN::in),
        SHORT(MavenSetup.SHORT::in),
        SHORT_AFTER_JAVAC(pom -> Edits.replace(MavenSetup.SHORT.in(pom), "<plugins>", "<plugins>" + SECOND_JAVAC)),
        WITHOUT_THE_SETUP_GOAL(without(SETUP_GOAL)),
        JAVAC_FIRST(change("<plugins>", "$0" + SECOND_JAVAC)),
        PARAMETERS_AS_ADVISED(pom -> Edits.replace(
                property("parameters", "true").apply(pom), LEVEL, LEVEL + "<parameters>true</parameters>")),
        SAME_RELEASE(property("release", "17")),
        LEVEL_21(change(LEVEL, Edits.replace(LEVEL, "17", "21"))),
        UNKNOWN_LEVEL_AS_ADVISED(
                change(LEVEL, Edits.replace(LEVEL, "17", "22") + "<source>22</source><target>22</target>")),
        OPTIONS_IN_THE_EXECUTION(change("(" + LEVEL + ")(.*?<execution>)", "$2<configuration>$1</configuration>"));

        private final UnaryOperator<String> edit;

        Sound(UnaryOperator<String> edit) {
            this.edit = edit;
        }
    }

    @BeforeAll
    static void buildAll(@TempDir Path folder) {
        String pom = MavenSetup.RELEASED.pom();
        Reactor projects = new Reactor(folder);
        for (Sound sound : Sound.values()) {
            addModule(projects, sound, sound.edit.apply(pom));
        }
        for (Mistake mistake : Mistake.values()) {
            ConsumerProject project = addModule(projects, mistake, mistake.edit.apply(pom));
            if (mistake == Mistake.MODULE_INFO) {
                project.write("src/main/java/module-info.java", "module shop { requires io.holdfast; }");
            }
        }
        builds = projects.maven("test-compile");
    }

    @ParameterizedTest
    @EnumSource
    void aMistakeFailsTheBuildWithAMessageThatTheManualLists(Mistake mistake) throws IOException {
        String log = builds.get(mistake.name()).failed();
        List<String> failures = Arrays.stream(log.split("(?=Failed to execute goal)"))
                .filter(failure -> failure.contains("on project " + mistake + ":"))
                .toList();

        assertThat(failures).as(log).singleElement().asString().contains(mistake.symptom, mistake.remedy);
        assertThat(Files.readString(Path.of("site/markdown/troubleshooting.md")))
                .contains(mistake.symptom);
    }

    @ParameterizedTest
    @EnumSource
    void aSoundPomBuilds(Sound sound) {
        builds.get(sound.name()).succeeded();
    }

    @Test
    void aNewerAjcDrawsAWarningAndTheTestedOneNone(@TempDir Path folder) throws IOException {
        String warning = "is newer than the ajc that Holdfast is tested with";
        String pom = change("(aspectjtools</artifactId>\\s*<version>)[^<]*", "$11.10.0")
                .apply(MavenSetup.RELEASED.pom());

        assertThat(new ConsumerProject(folder)
                        .write("pom.xml", pom)
                        .maven("validate")
                        .succeeded())
                .containsPattern("WARNING.* aspectjtools 1.10.0 " + warning + ".* Set its version to 1.9.");
        assertThat(builds.values()).noneMatch(build -> build.output().contains(warning));
        assertThat(Files.readString(Path.of("site/markdown/troubleshooting.md")))
                .contains(warning);
    }

    private static ConsumerProject addModule(Reactor projects, Enum<?> name, String pom) {
        return projects.add(name.name(), pom).write("src/main/java/shop/Order.java", """
                package shop;

                class Order {
                    @io.holdfast.field.WriteOnce int id;

                    record Line(int count) {}
                }
                """);
    }

    private static UnaryOperator<String> property(String name, String value) {
        return change("<properties>", "$0<maven.compiler.%s>%s</maven.compiler.%1$s>".formatted(name, value));
    }

    private static UnaryOperator<String> without(String... patterns) {
        return pom -> {
            String rest = pom;
            for (String pattern : patterns) {
                rest = change(pattern, "").apply(rest);
            }
            return rest;
        };
    }

    private static UnaryOperator<String> change(String regex, String replacement) {
        return pom -> Edits.replaceFirst(pom, regex, replacement);
    }
}

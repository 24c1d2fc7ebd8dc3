package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every goal looks into the JDK that has compiled the classes. Each module of the project has classes whose supertypes
 * only the right JDK has, and the build is strict, so a supertype that is not found fails it.
 */
@Tag(Tiers.FULL)
class ToolchainsIT {
    private static final String ONLY_IN_25 = "java.util.SequencedCollection<String>";
    private static final String ONLY_IN_17 = "javax.management.loading.MLetMBean";

    @TempDir
    Path folder;

    @BeforeAll
    static void requireTwoJdks() {
        Assumptions.assumeTrue(Runtime.version().feature() == 17, "Maven has to run on JDK 17");
    }

    @Test
    void everyGoalFollowsTheCompilerPlugin() {
        ConsumerProject project = ConsumerProject.copyOf("src/it/toolchains", folder);
        sources(project, "of-build", ONLY_IN_25, ONLY_IN_25);
        sources(project, "of-plugin", ONLY_IN_25, ONLY_IN_25);
        sources(project, "of-tests", ONLY_IN_17, ONLY_IN_25);
        sources(project, "over-build", ONLY_IN_17, ONLY_IN_25);
        project.write("of-second-run/src/main/java/Old.java", "class Old {}")
                .write("of-second-run/src/main/java25/Main.java", source("Main", ONLY_IN_25))
                .write("toolchains.xml", """
                        <toolchains>
                          <toolchain>
                            <type>jdk</type><provides><version>17</version></provides>
                            <configuration><jdkHome>%s</jdkHome></configuration>
                          </toolchain>
                          <toolchain>
                            <type>jdk</type><provides><version>25</version></provides>
                            <configuration><jdkHome>%s</jdkHome></configuration>
                          </toolchain>
                        </toolchains>
                        """.formatted(homeOf(Jdks.tool("java")), homeOf(Jdks.tool25("java"))));

        String log = project.maven("--toolchains", "toolchains.xml", "--fail-at-end", "package")
                .succeeded();

        assertThat(log).doesNotContain("is not on the class path");
        assertThat(log.lines().filter(line -> line.contains("Wove 1 class. 0 findings")))
                .hasSize(9);
        assertThat(log.lines().filter(line -> line.contains("-tests.jar: 0 findings in 1 class")))
                .hasSize(4);
    }

    private static void sources(ConsumerProject project, String module, String ofMain, String ofTests) {
        project.write(module + "/src/main/java/Main.java", source("Main", ofMain))
                .write(module + "/src/test/java/Fixture.java", source("Fixture", ofTests));
    }

    private static String source(String name, String supertype) {
        return "abstract class " + name + " implements " + supertype + " { @io.holdfast.field.WriteOnce int id; }";
    }

    private static Path homeOf(Path java) {
        return java.getParent().getParent();
    }
}

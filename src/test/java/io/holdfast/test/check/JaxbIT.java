package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's recipes for JAXB, in a strict build with the real library. */
@Tag(Tiers.FULL)
class JaxbIT {
    private static final String RUN = "org.codehaus.mojo:exec-maven-plugin:3.6.4:java";
    private static final String MAIN = "-Dexec.mainClass=com.example.Trip";

    @TempDir
    Path folder;

    @Test
    void theRecipesDrawNoWarningAndGiveFrozenObjectsWithTheirValues() {
        assertThat(ConsumerProject.copyOf("src/it/jaxb", folder)
                        .maven("compile", RUN, MAIN)
                        .succeeded())
                .contains("[coast[a, b], coast[a, b], slow, UnsupportedOperationException, FrozenException]");
    }

    @Test
    void aSetterThatJaxbWouldCallFailsTheStrictBuild() {
        ConsumerProject project = ConsumerProject.copyOf("src/it/jaxb", folder)
                .edit("src/main/java/com/example/Tag.java", "XmlAccessType.FIELD", "XmlAccessType.PROPERTY");

        assertThat(project.maven("compile").failed()).contains("Tag.setName(String)", "[jaxb-immutable]");
    }
}

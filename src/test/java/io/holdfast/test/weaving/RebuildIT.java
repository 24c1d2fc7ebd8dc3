package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A user's later builds, none of them with {@code clean}. */
@Tag(Tiers.FULL)
class RebuildIT {
    private static final String ORDER = "src/main/java/Order.java";
    private static final String REFUSED = "refused: Order.id is @WriteOnce";

    private ConsumerProject project;

    @TempDir
    Path folder;

    private void create(MavenSetup setup) {
        project = new ConsumerProject(folder)
                .write("pom.xml", MavenSetup.ASPECTJ_PLUGIN.pom())
                .with(setup)
                .edit("pom.xml", "com.example.tour.Tour", "Shop")
                .write(ORDER, """
                        class Order {
                            @io.holdfast.field.WriteOnce int id;
                            // more
                        }
                        """)
                .write("src/main/java/Shop.java", """
                        public class Shop {
                            public static void main(String[] args) {
                                Order order = new Order();
                                order.id = 1;
                                try {
                                    order.id = 2;
                                } catch (IllegalStateException e) {
                                    System.out.println("refused: " + e.getMessage());
                                }
                            }
                        }
                        """);
    }

    @ParameterizedTest
    @EnumSource
    void theGuaranteeFollowsTheSourceAfterEditingEitherFile(MavenSetup setup) {
        create(setup);
        assertThat(run()).contains(REFUSED);
        assertThat(run()).contains(REFUSED);

        project.edit(ORDER, "// more", "String note;");
        assertThat(run()).contains(REFUSED);

        project.edit("src/main/java/Shop.java", "refused: ", "edited, refused: ");
        assertThat(run()).contains("edited, " + REFUSED);

        project.edit(ORDER, "@io.holdfast.field.WriteOnce", "/* none */");
        assertThat(run()).doesNotContain("refused");

        project.edit(ORDER, "/* none */", "@io.holdfast.field.WriteOnce");
        assertThat(run()).contains(REFUSED);
    }

    @ParameterizedTest
    @EnumSource
    void aMisuseFailsAtItsLineAndFailsAgain(MavenSetup setup) {
        create(setup);
        project.edit(ORDER, "// more", "@io.holdfast.field.WriteOnce final String code = String.valueOf(1);");

        for (int build = 0; build < 2; build++) {
            assertThat(project.maven("compile").failed()).contains("Order.java:3", "[write-once-final]");
        }
    }

    private String run() {
        return project.maven("compile", "exec:java").succeeded();
    }
}

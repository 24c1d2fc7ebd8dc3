package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Reactor;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's later builds, none of them with {@code clean}. */
@Tag(Tiers.FULL)
class RebuildIT {
    private static final String ORDER = "src/main/java/Order.java";
    private static final String REFUSED = "refused: Order.id is @WriteOnce";

    private Reactor projects;

    @BeforeEach
    void createOneProjectForEachSetup(@TempDir Path folder) {
        projects = new Reactor(folder);
        for (MavenSetup setup : MavenSetup.values()) {
            projects.add(setup.name(), setup.in(MavenSetup.ASPECTJ_PLUGIN.pom()))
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
    }

    @Test
    void theGuaranteeFollowsTheSourceAfterEditingEitherFile() {
        assertEachPrints(REFUSED);
        assertEachPrints(REFUSED);

        edit(ORDER, "// more", "String note;");
        assertEachPrints(REFUSED);

        edit("src/main/java/Shop.java", "refused: ", "edited, refused: ");
        assertEachPrints("edited, " + REFUSED);

        edit(ORDER, "@io.holdfast.field.WriteOnce", "/* none */");
        run().forEach((setup, build) -> assertThat(build.succeeded()).as(setup).doesNotContain("refused"));

        edit(ORDER, "/* none */", "@io.holdfast.field.WriteOnce");
        assertEachPrints(REFUSED);
    }

    @Test
    void aMisuseFailsAtItsLineAndFailsAgain() {
        edit(ORDER, "// more", "@io.holdfast.field.WriteOnce final String code = String.valueOf(1);");

        for (int attempt = 0; attempt < 2; attempt++) {
            projects.maven("compile")
                    .forEach((setup, build) ->
                            assertThat(build.failed()).as(setup).contains("Order.java:3", "[write-once-final]"));
        }
    }

    private void edit(String file, String from, String to) {
        projects.forEach(project -> project.edit(file, from, to));
    }

    private void assertEachPrints(String text) {
        run().forEach((setup, build) -> assertThat(build.succeeded()).as(setup).contains(text));
    }

    private Map<String, Command> run() {
        return projects.maven("compile", "exec:java");
    }
}

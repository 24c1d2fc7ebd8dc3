package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The feature that the maintainers' page gives to copy works with today's shared code. */
@Tag(Tiers.COMPILES)
class ExampleFeatureTest {
    private static final Path EXAMPLE = Path.of("src/test/resources/example-feature");

    @Test
    void itRefusesANegativeValueAndAMisuse(@TempDir Path folder) throws IOException {
        Path sources = Compilers.write(folder.resolve("src"), "Main.java", """
                import io.holdfast.field.NotNegative;
                class Shelf { @NotNegative int stock; }
                class Label { @NotNegative String text; }
                public class Main {
                    public static void main(String[] arguments) {
                        Shelf shelf = new Shelf();
                        shelf.stock = 3;
                        try { shelf.stock = -1; } catch (RuntimeException e) { System.out.println(e); }
                        System.out.println(shelf.stock);
                        try { new Label(); } catch (RuntimeException e) { System.out.println(e); }
                    }
                }
                """);
        for (Path file : Compilers.files(EXAMPLE, "")) {
            if (Files.isRegularFile(file)) {
                Files.copy(file, sources.resolve(file.getFileName()));
            }
        }
        Path classes = folder.resolve("classes");
        assertThat(Compilers.ajc(sources, classes)).isEmpty();

        assertThat(Command.java(folder, "-cp", Compilers.withLibrary(classes), "Main")
                        .succeeded()
                        .lines())
                .containsExactly(
                        "io.holdfast.ViolationException: Shelf.stock is @NotNegative. Write zero or more.",
                        "3",
                        "io.holdfast.MisuseException: Label.text is final or is not an int, so @NotNegative cannot"
                                + " check its writes. Change it, or remove the annotation. [not-negative-field]");
    }
}

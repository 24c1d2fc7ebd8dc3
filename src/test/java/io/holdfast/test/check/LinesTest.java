package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Finding;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** A finding on a declaration gets the nearest line that the class file has. */
@Tag(Tiers.COMPILES)
class LinesTest {
    private static final String SOURCE = """
            import io.holdfast.cache.Lazy;
            import io.holdfast.field.WriteOnce;
            class Shop {
                int read() { return id; }
                @WriteOnce final int id = hashCode();

                @Lazy
                void close() {
                    read();
                }

                static class Tag {
                    @WriteOnce static final int CONSTANT = 1;
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aFieldIsAtItsFirstWriteAMethodAtItsFirstStatementAndAnythingElseAtItsClass() {
        Path plain = Compilers.javac(Compilers.write(folder, "Shop.java", SOURCE), folder.resolve("plain"));
        Compilers.weave(plain, folder.resolve("woven"));

        assertThat(misuses(plain)).extracting(Finding::line).containsExactly(5, 9, 12);
        assertThat(misuses(folder.resolve("woven"))).extracting(Finding::line).containsExactly(5, 9, 12);
    }

    @Test
    void codeThatAjcGeneratesGivesNoLine() {
        String source = """
                interface Job { @io.holdfast.inherit.MustOverride default void run() {} }

                enum Chore implements Job { SWEEP; void rest() {} }

                record Errand(int cost) implements Job { void rest() {} }
                """;
        Compilers.ajc(Compilers.write(folder.resolve("src"), "Job.java", source), folder.resolve("woven"));

        assertThat(misuses(folder.resolve("woven"))).extracting(Finding::line).containsExactly(3, 5);
    }

    @Test
    void aMethodThatAjcCompiledIsAtItsName() {
        Compilers.ajc(Compilers.write(folder, "Shop.java", SOURCE), folder.resolve("compiled"));

        assertThat(misuses(folder.resolve("compiled")))
                .extracting(Finding::line)
                .containsExactly(5, 8, 12);
    }

    @Test
    void withoutDebugInformationTheFileIsTheOuterClassAndTheLineIsOne() throws IOException {
        Path plain = Compilers.javac(Compilers.write(folder, "Shop.java", SOURCE), folder.resolve("plain"));
        for (Path file : Compilers.files(plain, ".class")) {
            ClassWriter stripped = new ClassWriter(0);
            new ClassReader(Files.readAllBytes(file)).accept(stripped, ClassReader.SKIP_DEBUG);
            Files.write(file, stripped.toByteArray());
        }

        assertThat(misuses(plain))
                .extracting(finding -> finding.file() + ":" + finding.line())
                .containsExactly("Shop.java:1", "Shop.java:1", "Shop.java:1");
    }

    private static List<Finding> misuses(Path classes) {
        return Checker.run(classes).findings().stream()
                .filter(finding -> !finding.message().endsWith("[not-woven]"))
                .toList();
    }
}

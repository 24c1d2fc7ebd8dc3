package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.internal.model.ConstantPool;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.tool.classfile.ClassFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Class files from {@code --enable-preview}, whose minor version is 65535. */
@Tag(Tiers.COMPILES)
class PreviewClassesTest {
    @TempDir
    Path folder;

    private Path classes;

    @BeforeEach
    void compile() {
        Compilers.write(folder.resolve("src"), "Order.java", "class Order { @io.holdfast.field.WriteOnce int id; }");
        classes = Compilers.javac(folder.resolve("src"), folder.resolve("classes"));
    }

    @ParameterizedTest
    @CsvSource({"72, 28", "73, 29"})
    void oneThatIsTooNewIsNamedWithItsVersion(int version, int java) throws IOException {
        makePreviewOf(version);

        for (Checker.Result result : List.of(Checker.run(classes), Weaver.run(classes))) {
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.err())
                    .contains("Order.class has class file version " + version + ".65535 (Java " + java
                            + " with preview features), and this Holdfast reads preview features up to Java 27.")
                    .contains("without --enable-preview")
                    .doesNotContain("damaged");
        }
    }

    @Test
    void theNewestThatIsPromisedIsWovenAndKeepsItsVersion() throws IOException {
        byte[] compiled = makePreviewOf(71);

        Path woven = Weaver.weave(classes, folder.resolve("woven"));

        assertThat(Files.readAllBytes(woven.resolve("Order.class")))
                .isNotEqualTo(compiled)
                .startsWith(Arrays.copyOf(compiled, 8));
    }

    @Test
    void aPreviewClassOfANewerJdkIsStillRead() throws IOException {
        assertThat(ClassFile.ofJdk("Order.class", makePreviewOf(73)).name()).isEqualTo("Order");
    }

    @Test
    void theRunTimeNamesTheVersionOfAFileWithAConstantThatItDoesNotKnow() throws IOException {
        byte[] file = makePreviewOf(73);
        // The kind of the first constant.
        file[10] = 21;

        assertThatThrownBy(() -> ConstantPool.read(file, ConstantPool::new))
                .hasMessageContaining("class file of version 73.65535")
                .hasMessageContaining("Upgrade Holdfast");
    }

    private byte[] makePreviewOf(int version) throws IOException {
        byte[] bytes = Files.readAllBytes(classes.resolve("Order.class"));
        ByteBuffer.wrap(bytes).putChar(4, (char) 0xFFFF).putChar(6, (char) version);
        Files.write(classes.resolve("Order.class"), bytes);
        return bytes;
    }
}

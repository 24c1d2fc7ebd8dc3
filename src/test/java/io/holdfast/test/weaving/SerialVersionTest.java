package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Streams that a class wrote before it used Holdfast. */
@Tag(Tiers.COMPILES)
class SerialVersionTest {
    private static final String ORDER = """
            public class Order implements java.io.Serializable {
                %s int id = 7;

                public String toString() {
                    return "order " + id;
                }
            }
            """;
    private static final String RULE = "@io.holdfast.field.WriteOnce";

    @TempDir
    Path folder;

    private Path before;
    private long oldNumber;

    @BeforeEach
    void compileTheOldClass() throws Exception {
        before = Project.of(folder.resolve("before"), "Order", ORDER.formatted(""))
                .unwoven();
        try (URLClassLoader loader = Compilers.load(before)) {
            oldNumber = ObjectStreamClass.lookup(loader.loadClass("Order")).getSerialVersionUID();
        }
    }

    @Test
    void weavingChangesAComputedNumber() throws Exception {
        Path after = Project.of(folder, "Order", ORDER.formatted(RULE)).woven();
        byte[] stream = write(before);

        assertThatThrownBy(() -> read(stream, after))
                .isInstanceOf(InvalidClassException.class)
                .hasMessageContaining("local class incompatible: stream classdesc serialVersionUID = " + oldNumber);
    }

    @Test
    void withTheOldNumberDeclaredEachVersionReadsTheOthersStreams() throws Exception {
        String pinned = "private static final long serialVersionUID = " + oldNumber + "L; ";
        Path after = Project.of(folder, "Order", ORDER.formatted(pinned + RULE)).woven();

        assertThat(read(write(before), after)).isEqualTo("order 7");
        assertThat(read(write(after), before)).isEqualTo("order 7");
    }

    private static byte[] write(Path classes) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (URLClassLoader loader = Compilers.load(classes);
                ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(loader.loadClass("Order").getConstructor().newInstance());
        }
        return bytes.toByteArray();
    }

    private static String read(byte[] stream, Path classes) throws IOException, ClassNotFoundException {
        try (URLClassLoader loader = Compilers.load(classes);
                ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream)) {
                    @Override
                    protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                        return loader.loadClass(type.getName());
                    }
                }) {
            return in.readObject().toString();
        }
    }
}

package io.holdfast.test.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Result;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jars that are more than a flat list of small classes. */
@Tag(Tiers.COMPILES)
class ArchivesTest {
    private static final String ORDER = "public class Order { @io.holdfast.field.WriteOnce public int id; }";

    @TempDir
    Path folder;

    @Test
    void aHugeEntryIsNamedWithTheLimitAndTheRestIsChecked() throws IOException {
        Map<String, byte[]> entries =
                Jars.entriesOf(Project.of(folder, "Order", ORDER).unwoven());
        entries.put("Huge.class", new byte[33 << 20]);

        Result result = Checker.run(Jars.write(folder.resolve("big.jar"), entries));

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("big.jar!/Huge.class is larger than 32 MiB");
        assertThat(result.out()).contains("Order uses Holdfast but was not woven");
    }

    @ParameterizedTest
    @CsvSource({"true, 17, 1", "false, 17, 0", "true, 999, 0"})
    void theClassPathGivesTheVersionOfAClassThatThisJvmWouldLoad(boolean multiRelease, int version, int findings)
            throws IOException {
        String source = "public class Screen { %s public void start() {} }";
        Path base = Project.of(folder.resolve("base"), "Screen", source.formatted(""))
                .unwoven();
        Path later = Project.of(folder.resolve("later"), "Screen", source.formatted("@io.holdfast.inherit.CallSuper"))
                .woven();
        Map<String, byte[]> entries = Jars.entriesOf(base);
        Jars.entriesOf(later).forEach((name, bytes) -> entries.put("META-INF/versions/" + version + "/" + name, bytes));
        entries.put("META-INF/MANIFEST.MF", ("Multi-Release: " + multiRelease + "\n").getBytes(UTF_8));
        Path user = Project.of(folder, "Home", "class Home extends Screen { public void start() {} }")
                .unwoven(base);

        Result result = Checker.run("--classpath", Jars.write(folder.resolve("lib.jar"), entries), user);

        assertThat(result.messages())
                .filteredOn(message -> message.endsWith("[missing-super-call]"))
                .hasSize(findings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BOOT-INF", "WEB-INF"})
    void anUnwovenClassInANestedLibraryIsAFinding(String root) throws IOException {
        Project order = Project.of(folder, "Order", ORDER);

        assertThat(Checker.run(application(root, order.unwoven())).messages())
                .anyMatch(message -> message.startsWith("Order uses Holdfast but was not woven"));
    }

    @Test
    void theWeaverFindsTheRulesOfANestedLibraryAndLeavesItAsItIs() throws IOException {
        Path jar = application("BOOT-INF", Project.of(folder, "Order", ORDER).woven());
        byte[] library = Jars.read(jar).get("BOOT-INF/lib/order.jar");
        assertThat(Checker.run(jar).messages()).singleElement().asString().startsWith("Shop, which writes Order.id");

        assertThat(Weaver.run(jar).exit()).isZero();

        assertThat(Checker.run(jar).exit()).isZero();
        assertThat(Jars.read(jar)).containsEntry("BOOT-INF/lib/order.jar", library);
    }

    private Path application(String root, Path library) throws IOException {
        Path shop = Project.of(folder, "Shop", "class Shop { void open(Order order) { order.id = 1; } }")
                .unwoven(library);
        Map<String, byte[]> entries = new TreeMap<>();
        Jars.entriesOf(shop).forEach((name, bytes) -> entries.put(root + "/classes/" + name, bytes));
        entries.put(
                root + "/lib/order.jar",
                Files.readAllBytes(Jars.write(folder.resolve("order.jar"), Jars.entriesOf(library))));
        return Jars.write(folder.resolve("app.jar"), entries);
    }
}

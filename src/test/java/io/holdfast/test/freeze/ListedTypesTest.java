package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The resource in which an application lists the foreign types that it knows to be immutable. */
@Tag(Tiers.COMPILES)
class ListedTypesTest {
    private static final String PATH = "META-INF/holdfast/immutable-types";

    private static Path classes;

    @TempDir
    Path resources;

    @BeforeAll
    static void build(@TempDir Path folder) {
        classes = Project.of(folder, "Order", """
                import io.holdfast.freeze.*;

                public class Order implements Freezable {
                    public static class Money { int hash; }
                    public static class Coupon extends Money {}
                    public interface Zone {}

                    Money price = new Money();
                    java.util.List<Object> parts = java.util.List.of(new Zone() { int[] offsets; });
                    java.text.MessageFormat label = new java.text.MessageFormat("");

                    public Order() {
                        if (Copies.frozen(this).price != price) {
                            throw new AssertionError("copied");
                        }
                        freeze();
                    }

                    public static class Reduced implements Freezable {
                        Money price = new Coupon();

                        public Reduced() { freeze(); }
                    }
                }
                """).woven();
    }

    static Stream<byte[]> spellings() {
        String list = "Order$Money\nOrder$Zone\njava.text.MessageFormat\n";
        return Stream.of(
                list.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + list.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + list).getBytes(StandardCharsets.UTF_16LE),
                ("# Ours\n\n" + list.replace('$', '.').replace("\n", "\u00A0\t# why\r "))
                        .getBytes(StandardCharsets.UTF_8),
                ("# Café\n" + list.strip()).getBytes(StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void listedTypesPassAndAreShared(byte[] list) throws Exception {
        write(list);

        assertThatCode(() -> Project.construct("Order", classes, resources)).doesNotThrowAnyException();
        assertThat(Checker.run("--classpath", resources, classes).findings()).isEmpty();
    }

    @Test
    void withoutTheListTheyAreRefusedAndTheMessageNamesIt() {
        assertThatThrownBy(() -> Project.construct("Order$Reduced", classes)).hasMessageContaining(PATH);
        assertThat(Checker.run(classes).messages())
                .singleElement()
                .asString()
                .startsWith("Order.label cannot be frozen");
    }

    @Test
    void aConcreteClassDoesNotSpeakForItsSubclasses() throws IOException {
        write("Order$Money".getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> Project.construct("Order$Reduced", classes, resources))
                .hasMessageStartingWith("Order.Reduced.price cannot be frozen");
    }

    @Test
    void eachNameThatIsNotAClassIsReportedWithItsLine() throws IOException {
        write("Order$Money\nOrder$Mony\nint\n[B\norg.joda.time.*\n".getBytes(StandardCharsets.UTF_8));
        Files.copy(classes.resolve("Order$Money.class"), resources.resolve("Order$Money.class"));
        List<String> expected = List.of(
                "\"Order$Mony\", in line 2",
                "\"int\", in line 3",
                "\"[B\", in line 4",
                "\"org.joda.time.*\", in line 5");

        Throwable failure = catchThrowable(() -> Project.construct("Order$Reduced", classes, resources));

        assertThat(failure).isInstanceOf(MisuseException.class).hasMessageEndingWith("[immutable-type-unknown]");
        assertThat(failure.getMessage().lines())
                .map(line -> line.substring(0, line.indexOf(" of ")))
                .isEqualTo(expected);
        Checker.Result checked = Checker.run("--classpath", classes, resources);
        assertThat(checked.err()).contains(expected.subList(0, 2));
        assertThat(checked.findings()).map(Checker.Finding::line).containsExactly(4, 5);
    }

    private void write(byte[] list) throws IOException {
        Files.createDirectories(resources.resolve(PATH).getParent());
        Files.write(resources.resolve(PATH), list);
    }
}

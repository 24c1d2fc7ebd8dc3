package io.holdfast.test.weave;

import static io.holdfast.test.weave.Program.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Methods that advice would take beyond the limits of the JVM or of ajc. */
@Tag(Tiers.FULL)
class LongMethodsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"3000, 2", "8000, 1"})
    void aLongRunOfWritesWorksAndIsStillGuarded(int writes, int rounds) throws Exception {
        String body = repeat(writes, "last = %d;");
        Path plain = Program.compile(
                folder, """
                static class Table implements Freezable {
                    int last;
                    void fill() { %s }
                }
                public static Object run() {
                    Table table = new Table();
                    table.fill();
                    table.freeze();
                    try { table.fill(); } catch (FrozenException e) { return table.last + " " + e.getMessage(); }
                    return "not checked";
                }
                """.formatted(rounds == 1 ? body : "for (int i = 0; i < 2; i++) {" + body + "}"));

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven"))))
                .startsWith(writes + " ")
                .contains("Table.last");
    }

    @Test
    void readsStaticsWideValuesAndProtectedFieldsOfAnotherPackageKeepTheirRules() throws Exception {
        Compilers.write(folder.resolve("src"), "lib/Base.java", """
                package lib;
                public class Base {
                    @io.holdfast.field.Monotonic protected long count;
                    @io.holdfast.field.Monotonic protected static double total;
                }
                """);
        Path plain = Program.compile(
                folder, """
                static class Counter extends lib.Base {
                    Counter() { %s }
                    String count() {
                        %s
                        try { count = 0; } catch (IllegalStateException | IllegalArgumentException e) { return count + " " + total; }
                        return "not checked";
                    }
                }
                public static Object run() { return new Counter().count(); }
                """.formatted(repeat(900, "count = -%d;"), repeat(900, "count = super.count + 2; total++;")));

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven")))).isEqualTo("900 900.0");
    }

    @Test
    void aMethodThatCannotFitFailsWithItsNameAndNothingIsWritten() throws IOException {
        Path plain = Program.compile(folder, """
                static class Fine { @WriteOnce int id; }
                static class Table {
                    @AccessorOnly @Monotonic private int last;
                    void setLast(int value) { %s }
                }
                """.formatted(repeat(2000, "last = %d;")));
        Map<String, Long> before = Program.snapshot(plain);

        for (int attempt = 0; attempt < 2; attempt++) {
            Checker.Result result = Weaver.run(plain);

            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.err().lines())
                    .singleElement()
                    .asString()
                    .contains("Main.Table.setLast(...) is too long", "Move part of it into another method.");
            assertThat(Program.snapshot(plain)).isEqualTo(before);
        }
    }

    @Test
    void aLoopThatAjcCannotSpanFailsWithItsName() {
        Path plain = Program.compile(folder, """
                static class Table {
                    @AccessorOnly @Monotonic private int last;
                    void setLast(int value) { for (int i = 0; i < 2; i++) { %s } }
                }
                """.formatted(repeat(1500, "last = %d;")));

        assertThat(Weaver.run(plain).err().lines())
                .singleElement()
                .asString()
                .contains("Main.Table.setLast(...) is too long");
    }

    @Test
    void aLoopThatJavacSpansWithWideJumpsStaysAsItIs() throws Exception {
        Path plain = Program.compile(folder, """
                static class Table {
                    @WriteOnce int id;
                    long sum() { long sum = 0; for (int i = 0; i < 2; i++) { %s } return sum; }
                }
                public static Object run() { return new Table().sum(); }
                """.formatted(repeat(6000, "sum += %d;")));

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven")))).isEqualTo("36006000");
    }

    @Test
    void aClassWithTooManyConstantsFailsWithItsName() {
        String methods = IntStream.range(0, 20)
                .mapToObj(i -> "void m%d(List<String> l) { %s }".formatted(i, repeat(900, "l.add(\"" + i + ":%d\");")))
                .collect(Collectors.joining());
        Path plain = Program.compile(folder, "static class Table { @WriteOnce int id; " + methods + "}");

        assertThat(Weaver.run(plain).err().lines())
                .singleElement()
                .asString()
                .contains("Main$Table cannot be woven", "Split the class.");
    }
}

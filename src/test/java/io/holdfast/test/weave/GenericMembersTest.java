package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the ajc routes refuse as hidden-member or generic-field works where Holdfast's weaver hides the generics. */
@Tag(Tiers.COMPILES)
class GenericMembersTest {
    /** ajc sees that these use a feature, but none of their members. */
    enum Hidden {
        STORED(
                "implements Freezable { @Store private final Map<String, Object> store = SAVED;"
                        + " @Stored private int size = 1; }",
                "5 0 {size=0}"),
        MONOTONIC("implements Freezable { @Monotonic private int size = 1; }", "1 refused {size=5}"),
        WRITE_ONCE("implements Unhooked { @WriteOnce private int size = 1; }", "1 refused {size=5}");

        private final String members;
        private final String result;

        Hidden(String declaration, String result) {
            this.result = result;
            this.members = """
                    static final Map<String, Object> SAVED = new HashMap<>(Map.of("size", 5));
                    interface Unhooked extends SetHook { default void aroundSet(PropertyWrite write) {} }
                    private static class Box<T> %s
                    public static Object run() {
                        Box<String> box;
                        try { box = new Box<>(); } catch (io.holdfast.MisuseException e) { return e.getMessage() + SAVED; }
                        int first = box.size;
                        try { box.size = 0; } catch (RuntimeException e) { return first + " refused " + SAVED; }
                        return first + " " + box.size + " " + SAVED;
                    }
                    """.formatted(declaration);
        }
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aPrivateMemberOfAGenericClassWithPrivateConstructorsKeepsItsRule(Hidden hidden) throws Exception {
        Path plain = Program.compile(folder, hidden.members);

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven")))).isEqualTo(hidden.result);
    }

    @ParameterizedTest
    @EnumSource
    void ajcMissesThatMemberSoItsClassIsRefusedBeforeItChangesAnything(Hidden hidden) throws Exception {
        Path woven = folder.resolve("woven");
        assertThat(Compilers.weave(Program.compile(folder, hidden.members), woven))
                .isEmpty();

        assertThat(Program.run(woven)).contains("Main.Box").endsWith("[hidden-member]{size=5}");
    }

    @ParameterizedTest
    @CsvSource({
        "I, Long, 7L, id + 1, 8",
        "I[], String, new String[2], id.length, 2",
        "I, int[], new int[3], id.length, 3"
    })
    void aSubclassMayBindTheTypeOfAFieldWhoseReadsAreReplaced(
            String field, String argument, String value, String use, String result) throws Exception {
        Path plain = Program.compile(folder, """
                static class Entity<I> implements Forwardable { protected %s id; }
                static class Customer extends Entity<%s> { Object use() { return %s; } }
                public static Object run() {
                    Customer duplicate = new Customer();
                    Customer kept = new Customer();
                    kept.id = %s;
                    duplicate.forwardTo(kept);
                    return duplicate.use();
                }
                """.formatted(field, argument, use, value));

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven")))).isEqualTo(result);
    }

    @Test
    void thatSubclassMayExtendAClassThatAjcHasWoven() throws Exception {
        Path library = folder.resolve("library");
        assertThat(Compilers.ajc(
                        Compilers.write(folder.resolve("lib"), "Setting.java", Program.IMPORTS + """
                        public class Setting<T> {
                            @Store Map<String, Object> store = new HashMap<>(Map.of("value", "kept"));
                            @Stored public T value;
                        }
                        """), library))
                .isEmpty();
        Path plain = Program.compile(folder, """
                static class Text extends Setting<String> {}
                public static Object run() { return new Text().value.length(); }
                """, library);

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven"), library), library))
                .isEqualTo("4");
    }

    @Test
    void whereAjcWeavesThatSubclassTheCheckerStillRefusesIt() throws Exception {
        Path compiled = Compilers.javac(
                Compilers.write(folder.resolve("lib"), "Setting.java", Program.IMPORTS + """
                public class Setting<T> {
                    @Store Map<String, Object> store = new HashMap<>(Map.of("value", "kept"));
                    @Stored public T value;
                }
                """),
                folder.resolve("compiled"));
        Path library = Weaver.weave(compiled, folder.resolve("library"));
        Path plain = Program.compile(folder, """
                static class Text extends Setting<String> {}
                public static Object run() { return new Text().value.length(); }
                """, library);
        Path woven = folder.resolve("woven");

        Compilers.weave(plain, woven, library);

        assertThat(Checker.run("--classpath", library, woven).messages())
                .isNotEmpty()
                .allMatch(message -> message.endsWith("[generic-field]"));
        assertThatThrownBy(() -> Program.run(woven, library)).isInstanceOf(VerifyError.class);
    }
}

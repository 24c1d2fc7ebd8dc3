package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.EventListener;
import java.util.List;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.tools.ajc.Main;
import org.aspectj.weaver.bcel.asm.AsmDetector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Programs that ajc spoils while it reports success. */
@Tag(Tiers.COMPILES)
class AjcDamageTest {
    enum Damage {
        OVERLOAD("false-bridge", "one one", """
                static class Sink<T> {
                    @WriteOnce String name;
                    String add(T item) { return "one"; }
                    String add(List<T> items) { return "many"; }
                }
                static class Spoilt<T> extends Sink<T> {
                    @Override String add(List<T> items) { return "many, in the subclass"; }
                }
                public static Object run() {
                    Sink<Object> sink = new Spoilt<>();
                    return sink.add((Object) List.of("a")) + " " + sink.add("a");
                }
                """),
        OVERLOAD_OF_A_JDK_METHOD("false-bridge", "[[a]]", """
                static class Spoilt<T> extends ArrayList<T> {
                    @WriteOnce String name;
                    public boolean add(List<T> items) { return addAll(items); }
                }
                public static Object run() {
                    List<Object> list = new Spoilt<>();
                    list.add(List.of("a"));
                    return list;
                }
                """),
        OVERLOAD_OF_A_FINAL_METHOD("false-bridge", "one", """
                static class Sink<T> { final String add(T item) { return "one"; } }
                static class Spoilt<T> extends Sink<T> {
                    @WriteOnce String name;
                    String add(List<T> items) { return "many"; }
                }
                public static Object run() { return new Spoilt<String>().add("a"); }
                """),
        GENERIC_ARRAY_ARGUMENT("damaged-signature", "Main$Box<java.util.List<java.lang.String>[]>", """
                static class Box<T> {}
                static class Spoilt extends Box<List<String>[]> implements Freezable {}
                public static Object run() { return Spoilt.class.getGenericSuperclass(); }
                """),
        ARGUMENT_OF_THE_OUTER_CLASS("damaged-signature", "Main$Table<K>$Cursor<K>", """
                static class Table<K> {
                    class Cursor<T> {}
                    class Spoilt extends Cursor<K> { @WriteOnce String name; }
                }
                public static Object run() { return Table.Spoilt.class.getGenericSuperclass(); }
                """),
        LONG_METHOD("missing-stack-map", "400", """
                static class Spoilt implements Forwardable {
                    int last;
                    int fill() { for (int i = 0; i < 2; i++) { %s } return last; }
                }
                public static Object run() { return new Spoilt().fill(); }
                """.formatted(Program.repeat(400, "last = %d;")));

        private final String rule;
        private final String result;
        private final String members;

        Damage(String rule, String result, String members) {
            this.rule = rule;
            this.result = result;
            this.members = members;
        }
    }

    @TempDir
    Path folder;

    /** Once ajc has failed on a stack map, it refuses every later class in this JVM. */
    @AfterEach
    void letAjcForget() {
        AsmDetector.isAsmAround = true;
    }

    @ParameterizedTest
    @EnumSource
    void theWeaverKeepsWhatJavacMeant(Damage damage) throws Exception {
        Path plain = Program.compile(folder, damage.members);

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven")))).isEqualTo(damage.result);
    }

    @ParameterizedTest
    @EnumSource
    void afterAjcTheCheckerNamesClassAndRemedyAndTheWeaverMendsIt(Damage damage) throws Exception {
        Path spoilt = folder.resolve("spoilt");
        assertThat(Compilers.weave(Program.compile(folder, damage.members), spoilt))
                .isEmpty();

        assertRefused(spoilt, damage);
        assertThat(Program.run(Weaver.weave(spoilt, folder.resolve("mended")))).isEqualTo(damage.result);
    }

    @ParameterizedTest
    @EnumSource
    void whereAjcCompilesTheSourceTheResultIsRightOrRefused(Damage damage) throws Exception {
        Program.compile(folder, damage.members);
        Path compiled = folder.resolve("compiled");
        assertThat(Compilers.ajc(folder.resolve("src"), compiled)).isEmpty();

        if (Checker.run(compiled).exit() == 0) {
            assertThat(Program.run(compiled)).isEqualTo(damage.result);
        } else {
            assertRefused(compiled, damage);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWeaverMendsAClassThatHasTheUsersOwnAspectTooAndKeepsThat(Damage damage) throws Exception {
        Path plain = Program.compile(folder, damage.members);
        Path own = Compilers.write(folder.resolve("own"), "Own.aj", """
                public aspect Own {
                    declare parents: Main..Spoilt implements java.util.EventListener;
                    String around(): execution(String Main..Spoilt.never()) { return "own " + proceed(); }
                }
                """);
        Path spoilt = folder.resolve("spoilt");
        MessageHandler messages = new MessageHandler();
        List<Object> arguments = List.of(
                "-17",
                "-aspectpath",
                Compilers.HOLDFAST,
                "-cp",
                Compilers.withLibrary(),
                "-inpath",
                plain,
                "-sourceroots",
                own,
                "-d",
                spoilt);
        new Main().run(arguments.stream().map(Object::toString).toArray(String[]::new), messages);
        assertThat(messages.getMessages(IMessage.ERROR, true)).isEmpty();

        assertRefused(spoilt, damage);
        Path mended = Weaver.weave(spoilt, folder.resolve("mended"));
        assertThat(Program.run(mended)).isEqualTo(damage.result);
        assertThat(mended.resolve("Own.class")).hasSameBinaryContentAs(spoilt.resolve("Own.class"));
        try (URLClassLoader loader = Compilers.load(mended)) {
            String name = Compilers.classNames(mended).stream()
                    .filter(each -> each.endsWith("Spoilt"))
                    .findFirst()
                    .orElseThrow();
            assertThat(loader.loadClass(name).getGenericInterfaces()).contains(EventListener.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OVERLOAD", "OVERLOAD_OF_A_JDK_METHOD"})
    void aFalseBridgeIsRefusedAtFirstUse(Damage damage) {
        Path spoilt = folder.resolve("spoilt");
        Compilers.weave(Program.compile(folder, damage.members), spoilt);

        assertThatThrownBy(() -> Program.run(spoilt))
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("Main.Spoilt has a bridge method")
                .hasMessageContaining("inherited add(Object) to the overload add(List)")
                .hasMessageEndingWith("[false-bridge]");
    }

    @Test
    void theWeaverAcceptsThePrimitiveOverloadsOnWhichAjcAborts() throws Exception {
        Path plain = Program.compile(folder, """
                static class Bag<T> { String remove(T item) { return "item"; } }
                static class IndexedBag<T> extends Bag<T> {
                    @WriteOnce String name;
                    String remove(int index) { return "index"; }
                }
                static class Numbers<T> extends ArrayList<T> {
                    @WriteOnce String name;
                    public boolean add(long number) { return false; }
                }
                public static Object run() {
                    return new IndexedBag<String>().remove("a") + " " + new Numbers<String>().add("a");
                }
                """);

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("woven")))).isEqualTo("item true");
    }

    private static void assertRefused(Path classes, Damage damage) {
        Checker.Result result = Checker.run(classes);

        assertThat(result.exit()).as(result.err()).isEqualTo(1);
        assertThat(result.messages())
                .singleElement()
                .asString()
                .containsPattern("^Main\\.\\S*Spoilt has ")
                .contains("weave goal or weave jar")
                .endsWith("[" + damage.rule + "]");
    }
}

package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Cases in which a shortcut, or a missing state, could make a rule do something else. Every route gives the same
 * result.
 */
@Tag(Tiers.COMPILES)
class ShortcutEdgesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aFreezeVisitsTheEnclosingObjectOfAPlainSuperclass(Route route) throws Exception {
        Path woven = route.build(folder, """
                class Outer {
                    int count;
                    class Base { int count() { return count; } }
                    class Inner extends Base implements Freezable {}
                    @Immutable class Fixed extends Base {}
                }
                public class Main { %s
                    public static Object run() { return attempt(() -> new Outer().new Inner().freeze()) + attempt(() -> new Outer().new Fixed()); }
                }
                """.formatted(Program.ATTEMPT));

        assertThat(Program.run(woven)).isEqualTo("MisuseExceptionMisuseException");
    }

    @ParameterizedTest
    @EnumSource
    void aFreezeKeepsALazyResultThatIsImmutable(Route route) throws Exception {
        Path woven = route.build(folder, """
                @Immutable class Box { @Shallow final List<String> items; Box(List<String> items) { this.items = items; } }
                public class Main implements Freezable {
                    List<String> items = new ArrayList<>();
                    @Lazy Box box() { return new Box(items); }
                    public static Object run() { Main it = new Main(); Box first = it.box(); it.freeze(); return it.box() == first; }
                }
                """);

        assertThat(Program.run(woven)).isEqualTo("true");
    }

    @ParameterizedTest
    @EnumSource
    void anUnseenCloneLetsGoOfItsOriginalOnceItHasStateOfItsOwn(Route route) throws Exception {
        Path woven = route.build(folder, """
                class Base implements Cloneable {
                    @Lazy Object token() { return new Object(); }
                    Base duplicate() throws Exception { return (Base) clone(); }
                }
                class Frozen extends Base implements Freezable {}
                class Written extends Base { @WriteOnce int id; }
                class Opened extends Base { @Initializer void open() {} }
                class Watched extends Base implements ObservableBean {}
                public class Main {
                    static <T extends Base> boolean refersToNoResult(T original, java.util.function.Consumer<T> use) throws Exception {
                        original.token();
                        @SuppressWarnings("unchecked") T copy = (T) original.duplicate();
                        use.accept(copy);
                        for (java.lang.reflect.Field field : Base.class.getDeclaredFields()) {
                            field.setAccessible(true);
                            if (!java.lang.reflect.Modifier.isStatic(field.getModifiers()) && field.get(copy) != null && field.get(copy) == field.get(original)) return false;
                        }
                        return true;
                    }
                    public static Object run() throws Exception {
                        return List.of(refersToNoResult(new Frozen(), it -> {}), refersToNoResult(new Frozen(), Frozen::freeze),
                                refersToNoResult(new Written(), it -> it.id = 1), refersToNoResult(new Opened(), Opened::open),
                                refersToNoResult(new Watched(), it -> it.addPropertyChangeListener(event -> {})));
                    }
                }
                """);

        assertThat(Program.run(woven)).isEqualTo("[false, true, true, true, true]");
    }

    @ParameterizedTest
    @EnumSource(names = {"WEAVER", "AJC_WEAVES"})
    void aWriteThatOverflowsTheStackKeepsNoOtherThreadOut(Route route) {
        Path woven = route.build(folder, """
                class Order { @WriteOnce int id; @Once void ship() {} }
                class Meter { @Monotonic int count; @Once void ship() {} }
                public class Main {
                    static final Order[] orders = new Order[60_000];
                    static final Meter[] meters = new Meter[orders.length];
                    static int used;
                    static void write(int at) { orders[at].id = 0; }
                    static void raise(int at) { meters[at].count++; }
                    /** Writes once in each of the last frames that fit. */
                    static int descend() {
                        int below = 0;
                        try { below = descend(); } catch (StackOverflowError full) {}
                        if (below < 200 && used < orders.length) {
                            int at = used++;
                            try { write(at); } catch (StackOverflowError full) {}
                            try { raise(at); } catch (StackOverflowError full) {}
                        }
                        return below + 1;
                    }
                    public static void main(String[] arguments) throws Exception {
                        for (int i = 0; i < orders.length; i++) { orders[i] = new Order(); meters[i] = new Meter(); }
                        orders[0].ship();
                        for (used = 1; used < 100; used++) { write(used); raise(used); }
                        while (used < orders.length) descend();
                        Thread other = new Thread(() -> { for (int i = 0; i < used; i++) { orders[i].ship(); meters[i].ship(); raise(i); try { write(i); } catch (AlreadyWrittenException spent) {} } });
                        other.setDaemon(true);
                        other.start();
                        other.join(60_000);
                        System.out.print(other.isAlive() ? "kept out" : "let in");
                    }
                }
                """);

        // A compiled claim needs less stack than an interpreted release would. A write of 0 leaves only the claim to
        // ask.
        assertThat(Command.java(
                                folder,
                                "-Xbatch",
                                "-XX:CompileCommand=quiet",
                                "-XX:CompileCommand=exclude,*::settle",
                                "-Xss256k",
                                "-cp",
                                Compilers.withLibrary(woven),
                                "Main")
                        .succeeded())
                .isEqualTo("let in");
    }

    @Test
    void aPackageThatIsNotOpenIsRefusedAtTheFirstWrite() {
        Path sources =
                Compilers.write(folder.resolve("src"), "module-info.java", "module shop { requires io.holdfast; }");
        Compilers.write(sources, "shop/Main.java", """
                package shop;
                public class Main {
                    @io.holdfast.field.WriteOnce(ignoreRewrite = true) private int id;
                    public static void main(String[] arguments) { new Main().id = 1; }
                }
                """);
        Path plain = folder.resolve("plain");
        Command.run(
                        folder,
                        Jdks.tool("javac"),
                        "-p",
                        Compilers.withLibrary(),
                        "-d",
                        plain,
                        sources.resolve("module-info.java"),
                        sources.resolve("shop/Main.java"))
                .succeeded();
        Path woven = Weaver.weave(plain, folder.resolve("woven"));

        assertThat(Command.java(folder, "-p", Compilers.withLibrary(woven), "-m", "shop/shop.Main")
                        .output())
                .contains("[package-not-open]");
    }
}

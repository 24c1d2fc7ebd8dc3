package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * What the weaver has vouched for at build time no longer counts once a supertype, or the class itself, has changed.
 */
@Tag(Tiers.COMPILES)
class ChangedSupertypesTest {
    @TempDir
    Path folder;

    /** Weaves a class against one version of a library, and runs it with that and then with the next. */
    private void assertOutcomes(Route library, String before, String after, String main, String... outcomes)
            throws Exception {
        Path first = library.build(folder.resolve("first"), "Library", before);
        Path second = library.build(folder.resolve("second"), "Library", after);
        Path application = Route.WEAVER.build(folder, "Main", main, first);

        assertThat(List.of(outcome(application, first), outcome(application, second)))
                .containsExactly(outcomes);
    }

    private static String outcome(Path... classPath) throws Exception {
        try {
            return Program.run(classPath);
        } catch (MisuseException | ViolationException e) {
            return e.getMessage().endsWith("]")
                    ? e.getMessage().replaceAll("(?s).*\\[", "[")
                    : e.getClass().getSimpleName();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSuperclassDemandsAnOverride(Route library) throws Exception {
        assertOutcomes(
                library,
                "class Base { @WriteOnce int id; void show() {} }",
                "class Base { @WriteOnce int id; @MustOverride void show() {} }",
                "public class Main extends Base { @Lazy int one() { return 1; } public static Object run() { return new Main().one(); } }",
                "1",
                "[must-override]");
    }

    @ParameterizedTest
    @EnumSource
    void anInterfaceOfAPlainSuperclassDemandsAnOverride(Route library) throws Exception {
        assertOutcomes(
                library,
                "interface Shown { default void show() {} } abstract class Base implements Shown {}",
                "interface Shown { @MustOverride default void show() {} } abstract class Base implements Shown {}",
                "public class Main extends Base { @Lazy int one() { return 1; } public static Object run() { return new Main().one(); } }",
                "1",
                "[must-override]");
    }

    @ParameterizedTest
    @EnumSource
    void aSuperclassGainsAFieldThatAFreezeMustVisit(Route library) throws Exception {
        assertOutcomes(
                library,
                "class Base implements Freezable { void add() {} }",
                "class Base implements Freezable { List<String> items = new ArrayList<>(); void add() { items.add(null); } }",
                "public class Main extends Base { int count; %s public static Object run() { Main it = new Main(); it.count = 1; it.freeze(); return attempt(it::add); } }"
                        .formatted(Program.ATTEMPT),
                "ok",
                "UnsupportedOperationException");
    }

    @ParameterizedTest
    @EnumSource
    void aSuperclassGainsASecondEndState(Route library) throws Exception {
        assertOutcomes(
                library,
                "class Base implements Freezable { void finish() {} }",
                "class Base implements Freezable { @Initializer void finish() { if (!isFrozen()) throw new Error(); } }",
                """
                public class Main extends Base {
                    private int id = 1;
                    public static Object run() { Main it = new Main(); it.freeze(); it.finish(); return it.id; }
                }
                """,
                "1",
                "1");
    }

    @ParameterizedTest
    @EnumSource
    void aMethodOfASuperclassComesToNeedItsSuperCall(Route library) throws Exception {
        assertOutcomes(
                library,
                "class Base { @CallSuper void open() {} void close() {} }",
                "class Base { @CallSuper void open() {} @CallSuper void close() {} }",
                """
                public class Main extends Base {
                    @Override void open() { super.open(); }
                    @Override void close() {}
                    public static Object run() { Main it = new Main(); it.open(); it.close(); return "closed"; }
                }
                """,
                "closed",
                "SuperNotCalledException");
    }

    @ParameterizedTest
    @EnumSource
    void aMethodOfASuperclassComesToNeedInitialization(Route library) throws Exception {
        assertOutcomes(
                library,
                "class Base { @Initializer void open() {} int size() { return 0; } }",
                "class Base { @Initializer void open() {} @RequiresInit int size() { return 0; } }",
                "public class Main extends Base { @Override int size() { return 1; } public static Object run() { return new Main().size(); } }",
                "1",
                "NotInitializedException");
    }

    @Test
    void anInterceptorLosesItsConstructor() throws Exception {
        String pass = "class Pass implements Interceptor { %s public Object intercept(Invocation call) { return 2; } }";
        assertOutcomes(
                Route.WEAVER,
                pass.formatted(""),
                pass.formatted("Pass(int times) {}"),
                "public class Main { @Intercept(Pass.class) int one() { return 1; } public static Object run() { return new Main().one(); } }",
                "2",
                "[intercept-constructor]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Base { @WriteOnce int id; }",
                "class Base { @Redirect(when = \"off\", to = \"other\") void work() {} boolean off; void other() {} }",
                "class Base implements GetHook { public Object aroundGet(PropertyRead read) { return null; } }"
            })
    void aSuperclassIsCompiledAgainAndNotWoven(String base) throws Exception {
        Path woven = Route.WEAVER.build(folder.resolve("woven"), "Library", base);
        Path application = Route.WEAVER.build(
                folder,
                "Main",
                "public class Main extends Base { @Lazy int one() { return 1; } public static Object run() { return new Main().one(); } }",
                woven);

        assertThat(outcome(application, woven)).isEqualTo("1");
        assertThat(outcome(application, Route.compile(folder.resolve("ide"), "Library", base)))
                .isEqualTo("[not-woven]");
    }

    @ParameterizedTest
    @EnumSource
    void anOutdatedClassBetweenTheLibraryAndAFreshSubclassIsRefused(Route route) throws Exception {
        String middle = "class Middle extends Base { @Lazy int one() { return 1; } void set() { n = 1; } }";
        Path first = route.build(folder.resolve("first"), "Library", "class Base { int n; @WriteOnce int other; }");
        Path second = route.build(
                folder.resolve("second"), "Library", "class Base { @WriteOnce int n; @WriteOnce int other; }");
        Path outdated = route.build(folder.resolve("outdated"), "Between", middle, first);
        Path rebuilt = route.build(folder.resolve("rebuilt"), "Between", middle, second);
        Path plain = Route.compile(
                folder,
                "Main",
                "public class Main extends Middle { public static Object run() { return new Main().one(); } }",
                rebuilt,
                second);

        for (Path wovenAgainst : List.of(rebuilt, outdated)) {
            Path application = wovenAgainst.resolveSibling("application");
            assertThat(Weaver.withoutChecker(plain, application, List.of(wovenAgainst, second))
                            .failures())
                    .isEmpty();

            assertThat(outcome(application, rebuilt, second)).isEqualTo("1");
            assertThat(outcome(application, outdated, second)).isEqualTo("[changed-library]");
        }
    }

    @Test
    void anotherToolAddsAnInterface() throws Exception {
        Path woven = Route.WEAVER.build(folder, """
                interface Shown { @MustOverride default void show() {} }
                public class Main { @Lazy int one() { return 1; } public static Object run() { return new Main().one(); } }
                """);
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(woven.resolve("Main.class"))).accept(node, 0);
        node.interfaces.add("Shown");
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        Files.write(woven.resolve("Main.class"), writer.toByteArray());

        assertThat(outcome(woven)).isEqualTo("[must-override]");
    }

    @ParameterizedTest
    @CsvSource({"true, WEAVER", "false, WEAVER", "true, AJC_WEAVES", "false, AJC_WEAVES"})
    void aLoaderThatHandsOutItsParentsOlderFileHidesNoChange(boolean withCodeSource, Route route) throws Exception {
        Path first = route.build(folder.resolve("first"), "Library", "interface Shown { default void show() {} }");
        Path second = route.build(
                folder.resolve("second"), "Library", "interface Shown { @MustOverride default void show() {} }");
        Path application = route.build(
                folder, "Main", "public class Main implements Shown { @Lazy int one() { return 1; } }", first);

        try (URLClassLoader parent = Compilers.load(first);
                ChildFirst child = new ChildFirst(parent, withCodeSource, application, second)) {
            assertThatThrownBy(child.loadClass("Main").getConstructor()::newInstance)
                    .cause()
                    .hasMessageEndingWith("[must-override]");
        }
    }

    @Test
    void aLoaderThatHandsOutItsParentsOtherFileKeepsTheShortcuts() throws Exception {
        Path other = Route.WEAVER.build(folder.resolve("other"), "Library", "interface Shown {}");
        Path application = Route.WEAVER.build(
                folder,
                "interface Shown { default void show() {} } class Main implements Shown { @Lazy int one() { return 1; } }");

        try (URLClassLoader parent = Compilers.load(other);
                ChildFirst child = new ChildFirst(parent, true, application)) {
            assertThat(KnownClass.of(Class.forName("Main", true, child)).isChecked())
                    .isTrue();
        }
    }

    /** Defines its own classes first, and like any loader asks its parent first for a resource. */
    private static final class ChildFirst extends URLClassLoader {
        private final boolean withCodeSource;

        ChildFirst(ClassLoader parent, boolean withCodeSource, Path... folders) throws IOException {
            super(new URL[0], parent);
            this.withCodeSource = withCodeSource;
            for (Path each : folders) {
                addURL(each.toUri().toURL());
            }
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            URL own = findResource(name + ".class");
            if (own == null || findLoadedClass(name) != null) {
                return super.loadClass(name, resolve);
            }
            try (InputStream in = own.openStream()) {
                byte[] bytes = in.readAllBytes();
                return withCodeSource ? findClass(name) : defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUnchangedHierarchyIsVouchedFor(Route library) throws Exception {
        Path base = library.build(folder.resolve("library"), "Library", """
                interface Named { @Lazy default String name() { return ""; } }
                class Plain implements java.io.Serializable {}
                class Base extends Plain implements Named, Freezable {}
                """);
        Path application = Route.WEAVER.build(
                folder,
                "Main",
                "class Middle extends Base implements Runnable { public void run() {} } class Leaf extends Middle {}",
                base);

        try (URLClassLoader loader = Compilers.load(application, base)) {
            assertThat(KnownClass.of(Class.forName("Leaf", true, loader)).isChecked())
                    .isTrue();
        }
    }
}

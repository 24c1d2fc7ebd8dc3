package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.Holdfast;
import io.holdfast.MisuseException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.internal.WeavingFormat;
import io.holdfast.internal.Woven;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.OldBuild;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Classes and streams from another Holdfast. {@link OldBuild} says how the old ones were made. */
@Tag(Tiers.COMPILES)
class WeavingFormatTest {
    private static final String OLDER =
            " was woven by an older Holdfast, and cannot run with this one. Delete its class"
                    + " files and rebuild it with this Holdfast, as mvn clean verify does. [stale-weaving]";

    @TempDir
    Path folder;

    @Test
    void everyRouteStampsEveryKindOfWovenType() throws Exception {
        Project project = Project.of(folder, "Kinds", """
                import io.holdfast.cache.Lazy;
                import io.holdfast.field.*;
                import io.holdfast.freeze.*;
                public class Kinds<T> { @Monotonic private int count; }
                class Below extends Kinds<String> {}
                class Plain {}
                record Point(int x) implements Freezable {}
                interface Home { @Lazy static String path() { return ""; } }
                enum Level { LOW { }; @WriteOnce String label; }
                """);
        Path unwoven = project.unwoven();
        assertThat(Compilers.weave(unwoven, folder.resolve("inpath"))).isEmpty();

        for (Path classes :
                List.of(project.woven(), folder.resolve("inpath"), Weaver.weave(unwoven, folder.resolve("weaver")))) {
            List<String> stamped = new ArrayList<>();
            try (URLClassLoader loader = Compilers.load(classes)) {
                for (String name : Compilers.classNames(classes)) {
                    Class<?> type = loader.loadClass(name);
                    WeavingFormat stamp = type.getAnnotation(WeavingFormat.class);
                    assertThat(stamp != null).as(name).isEqualTo(type.isAnnotationPresent(Woven.class));
                    if (stamp != null && stamp.value() == WeavingFormat.CURRENT) {
                        stamped.add(name);
                    }
                }
            }
            assertThat(stamped).containsExactlyInAnyOrder("Kinds", "Below", "Point", "Home", "Level", "Level$1");
        }
    }

    @Test
    void theCheckerNamesEachOldClassOnceEvenOneThatOnlyUsesAField() {
        Checker.Result result = Checker.run(OldBuild.JAR);

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.messages())
                .containsExactly(
                        "old.Account" + OLDER, "old.Counter" + OLDER, "old.Settings" + OLDER, "old.Teller" + OLDER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            old.Account  | { Object make() { return new old.Account(); } }
            old.Account  | { int read(old.Account account) { return account.balance; } }
            old.Account  | { void write(old.Account account) { account.id = null; } }
            old.Account  | extends old.Account { { id = null; } }
            old.Counter  | extends old.Counter {}
            old.Settings | implements old.Settings {}
            old.Teller   | { void call() { old.Teller.rename(null); } }
            """)
    void bothToolsNameAnOldClassOnTheClassPath(String old, String body) {
        Path user = Project.of(folder, "User", "class User " + body).unwoven(OldBuild.JAR);
        String message = old + ", which is on the class path," + OLDER;

        assertThat(Checker.run("--classpath", OldBuild.JAR, user).messages()).containsOnlyOnce(message);
        Checker.Result weaving = Weaver.run("--classpath", OldBuild.JAR, user);
        assertThat(weaving.exit()).isNotZero();
        assertThat(weaving.out() + weaving.err()).contains(old).containsOnlyOnce(OLDER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"old.Account", "old.Counter", "old.Settings"})
    void anOldClassIsRefusedByNameAtRunTime(String name) throws Exception {
        try (URLClassLoader loader = Compilers.load(OldBuild.JAR)) {
            Class<?> type = loader.loadClass(name);

            assertThatThrownBy(() -> Holdfast.requireWoven(type))
                    .isInstanceOf(MisuseException.class)
                    .hasMessage(name + OLDER);
            assertThatThrownBy(() -> Class.forName(name, true, loader))
                    .isInstanceOf(IncompatibleClassChangeError.class)
                    .hasMessage(name + OLDER);
        }
    }

    @ParameterizedTest
    @MethodSource("stampedJars")
    void theClassesOfFormats6And7AreRefusedByNameAndCanBeWovenAgain(Path jar) throws Exception {
        assertThat(Checker.run(jar).messages()).contains("old.Account" + OLDER, "old.Counter" + OLDER);
        assertThatThrownBy(() -> Project.construct("old.Account", jar)).hasMessage("old.Account" + OLDER);
        assertThatThrownBy(() -> Project.construct("old.Counter", jar)).hasMessage("old.Counter" + OLDER);
        Project.construct("old.Counter", Weaver.weave(jar, folder.resolve("new.jar")));
    }

    @ParameterizedTest
    @MethodSource("jarsWithAStaleTeller")
    void theCheckerNamesAnOldClassThatOnlyUsesAField(Path jar) {
        assertThat(Checker.run(jar).messages()).contains("old.Teller" + OLDER);
    }

    /** Such a class has no stamp. All that plain ajc made it call in format 7 is still there. */
    @Test
    void anOldClassThatOnlyUsesAFieldAndStillFitsKeepsItsRule() throws Exception {
        Path jar = OldBuild.FORMAT_7.resolve("ajc.jar");
        Path classes = Weaver.weave(Compilers.javac(OldBuild.SOURCES, folder.resolve("plain")), folder.resolve("new"));
        for (Map.Entry<String, byte[]> entry : Jars.entriesOf(jar).entrySet()) {
            if (entry.getKey().startsWith("old/Teller")) {
                Files.write(classes.resolve(entry.getKey()), entry.getValue());
            }
        }

        assertThat(Checker.run(classes).exit()).isZero();
        assertThatTheTellerWritesOnlyOnce(classes);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            state/Gone,       peek,       ()V,                  true
            state/States,     gone,       ()V,                  true
            state/States,     peek,       ()V,                  true
            known/KnownClass, GONE,       J,                    true
            known/KnownClass, NO_FACTS,   I,                    true
            known/KnownClass, NO_FACTS,   J,                    false
            state/State,      newFlag,    ()I,                  false
            state/State,      toString,   ()Ljava/lang/String;, false
            """)
    void aClassWithoutAStampIsOldIfItUsesAMemberThatIsGone(String owner, String name, String type, boolean gone)
            throws Exception {
        Path classes = Project.of(folder, "Teller", """
                public class Teller { void rename(Account account) { account.id = "a"; } }
                class Account { @io.holdfast.field.WriteOnce String id; }
                """).woven();
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(classes.resolve("Teller.class"))).accept(node, 0);
        // Only the checker reads this method, so one opcode will do for static and instance members.
        MethodVisitor use = node.visitMethod(Opcodes.ACC_STATIC, "use", "()V", null, null);
        if (type.startsWith("(")) {
            use.visitMethodInsn(Opcodes.INVOKESTATIC, "io/holdfast/internal/" + owner, name, type, false);
        } else {
            use.visitFieldInsn(Opcodes.GETSTATIC, "io/holdfast/internal/" + owner, name, type);
        }
        use.visitInsn(Opcodes.RETURN);
        use.visitMaxs(2, 0);
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        Files.write(classes.resolve("Teller.class"), writer.toByteArray());

        Checker.Result result = Checker.run(classes);

        assertThat(result.messages()).isEqualTo(gone ? List.of("Teller" + OLDER) : List.of());
        assertThat(result.exit()).as(result.err()).isEqualTo(gone ? 1 : 0);
    }

    static Stream<Path> jarsWithAStaleTeller() {
        return Stream.of(
                OldBuild.FORMAT_6.resolve("weaver.jar"),
                OldBuild.FORMAT_6.resolve("ajc.jar"),
                OldBuild.FORMAT_7.resolve("weaver.jar"));
    }

    static Stream<Path> stampedJars() {
        return Stream.of(OldBuild.FORMAT_6, OldBuild.FORMAT_7)
                .flatMap(format -> Stream.of(format.resolve("weaver.jar"), format.resolve("ajc.jar")));
    }

    @Test
    void aLaterFormatIsRefusedToo() throws Exception {
        Path classes = Project.of(folder, "Order", "public class Order { @io.holdfast.field.WriteOnce int id; }")
                .woven();
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(classes.resolve("Order.class"))).accept(node, 0);
        node.visibleAnnotations.stream()
                .filter(annotation -> annotation.desc.endsWith("/WeavingFormat;"))
                .forEach(stamp -> stamp.values.set(1, WeavingFormat.CURRENT + 1));
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        Files.write(classes.resolve("Order.class"), writer.toByteArray());
        String message = "Order" + Edits.replace(OLDER, "an older", "a newer");

        assertThat(Checker.run(classes).messages()).containsExactly(message);
        assertThatThrownBy(() -> Project.construct("Order", classes)).hasMessage(message);
    }

    @Test
    void theWeaverBringsOldClassesUpToDate() throws Exception {
        Path classes = folder.resolve("new");
        Checker.Result result = Weaver.run("--output", classes, OldBuild.unpack(folder.resolve("old")));
        assertThat(result.exit()).as(result.out()).isZero();

        assertThatTheTellerWritesOnlyOnce(classes);
    }

    private static void assertThatTheTellerWritesOnlyOnce(Path classes) throws Exception {
        try (URLClassLoader loader = Compilers.load(classes)) {
            Object account = loader.loadClass("old.Account").getConstructor().newInstance();
            Method rename = loader.loadClass("old.Teller").getMethod("rename", account.getClass());
            rename.invoke(null, account);

            assertThatThrownBy(() -> rename.invoke(null, account)).hasCauseInstanceOf(AlreadyWrittenException.class);
        }
    }

    @Test
    void anOldStreamIsReadOnceTheNumberFromTheErrorIsDeclared() throws Exception {
        String source = Files.readString(OldBuild.SOURCES.resolve("old/Account.java"));
        String number = "-2038882227378713877";
        Path rebuilt = Project.of(folder.resolve("rebuilt"), "Account", source).woven();
        try (URLClassLoader loader = Compilers.load(rebuilt)) {
            assertThatThrownBy(() -> readOldStream(loader))
                    .isInstanceOf(InvalidClassException.class)
                    .hasMessageContaining("stream classdesc serialVersionUID = " + number + ",");
        }

        Project declared = Project.of(
                folder,
                "Account",
                Edits.replace(source, "{", "{ private static final long serialVersionUID = " + number + "L;"));
        for (Path classes : List.of(declared.woven(), Weaver.weave(declared.unwoven(), folder.resolve("weaver")))) {
            try (URLClassLoader loader = Compilers.load(classes)) {
                assertThat(readOldStream(loader))
                        .hasFieldOrPropertyWithValue("id", "A-1")
                        .hasFieldOrPropertyWithValue("balance", 42);
            }
        }
    }

    private static Object readOldStream(ClassLoader loader) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(OldBuild.STREAM)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                return loader.loadClass(type.getName());
            }
        }) {
            return in.readObject();
        }
    }
}

package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Compilers.Diagnostic;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;

/**
 * Shows each fault of ajc that Holdfast works around, on an aspect that is not Holdfast's. A test that fails after a change
 * of ajc means that the workaround of its name can go. Where it can, a test also shows the form that works.
 */
@Tag(Tiers.COMPILES)
class AjcQuirksTest {
    private static final String PRELUDE = """
            import java.lang.annotation.*;
            @Retention(RetentionPolicy.RUNTIME) @interface A { boolean on() default false; }
            @Retention(RetentionPolicy.RUNTIME) @interface Mark {}
            interface Parent {}
            """;

    @TempDir
    Path folder;

    private int builds;
    private Path classes;

    @Test
    @DisplayName("private-members")
    void hasfieldMissesThePrivateFieldOfAGenericClass() {
        String box = "class Box<T> { @A private int size; }";
        String rule =
                "declare @type: Box && %s: @Mark; declare warning: staticinitialization(@Mark Object+): \"found\";";

        assertThat(messages(box, rule.formatted("hasfield(@A * *)"))).isEmpty();
        assertThat(messages(box, rule.formatted("hasmethod((hasfield(@A private * *)).new(..))")))
                .containsExactly("found");
    }

    @Test
    @DisplayName("record-components")
    void hasfieldCrashesOnTheComponentsOfARecord() {
        String point = "record Point(int x) {}";
        String rule = "declare parents: Point && hasfield(@A %s * *) implements Parent;";

        assertThat(messages(point, rule.formatted(""))).anyMatch(text -> text.contains("Exception"));
        assertThat(messages(point, rule.formatted("!final"))).isEmpty();
    }

    @Test
    @DisplayName("no-field-on-enum")
    void anEnumCannotTakeAParentWithAField() {
        assertThat(messages("enum Color { RED }", "int Parent.state; declare parents: Color implements Parent;"))
                .anyMatch(text -> text.contains("enum"));
    }

    @Test
    @DisplayName("early-parent")
    void aParentOfTheFirstRoundHidesTheOtherInterfacesOfARawType() {
        String types = "interface Api {} class Box<T> implements Api {} class User { Api api = new Box(); }";

        assertThat(messages(types, "")).isEmpty();
        assertThat(messages(types, "declare parents: Box implements Parent;"))
                .anyMatch(text -> text.contains("cannot convert"));
    }

    @Test
    @DisplayName("declared-annotation")
    void aDeclaredAnnotationOnAGenericClassShowsOnlyToASubtypePattern() {
        String rule = "declare @type: Box: @Mark; declare warning: execution((@Mark %s).new(..)): \"found\";";

        assertThat(messages("class Box<T> {}", rule.formatted("*"))).isEmpty();
        assertThat(messages("class Box<T> {}", rule.formatted("Object+"))).containsExactly("found");
    }

    @Test
    @DisplayName("missing-cast")
    void aroundAdviceOnAnInheritedFieldOfTypeTFailsVerification() {
        assertThat(messages("""
                        class Box<T> { T value; }
                        class Names extends Box<String> {}
                        public class Main { int length = new Names().value == null ? 0 : new Names().value.length(); }
                        """, "Object around(): get(* value) { return proceed(); }"))
                .isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", classes)).isInstanceOf(VerifyError.class);
    }

    @Test
    @DisplayName("annotation-value")
    void comparingAnAnnotationsValueCrashesOnAFieldOfAGenericSuperclass() {
        String types = """
                class Box<T> { @A(on = true) T value; }
                class Names extends Box<String> { String get() { return value; } }
                """;

        assertThat(messages(types, "before(): get(@A * *) {}")).isEmpty();
        assertThat(messages(types, "before(): get(@A(on = true) * *) {}")).anyMatch(text -> text.contains("Exception"));
    }

    @Test
    @DisplayName("before-super")
    void adviceThatBindsTheTargetBeforeSuperFailsVerification() {
        assertThat(messages(
                        25,
                        "public class Main { int id; public Main() { id = 1; super(); } }",
                        "before(Object target): set(* id) && target(target) {}"))
                .isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", forThisJvm())).isInstanceOf(VerifyError.class);
    }

    @Test
    @DisplayName("interface-initializer")
    void aroundAdviceIsLeftOutOfAnInterfacesInitializer() {
        assertThat(messages("""
                        class Port { static int number; }
                        interface Defaults { int PORT = Port.number; }
                        public class Main { public Main() { throw new Error("read " + Defaults.PORT); } }
                        """, "int around(): get(int Port.number) { return 80; }"))
                .anyMatch(text -> text.contains("is being skipped"));
        assertThatThrownBy(() -> Project.construct("Main", classes)).hasMessage("read 0");
    }

    @Test
    @DisplayName("annotated-declaring-type")
    void anAnnotatedDeclaringTypeAlonePassesOverImplementations() {
        String types = "@A interface Hook { void run(); } class User implements Hook { public void run() {} }";
        String rule = "declare warning: within(User) && execution(* (%s).*(..)): \"found\";";

        assertThat(messages(types, rule.formatted("@A *"))).isEmpty();
        assertThat(messages(types, rule.formatted("(@A *) && is(InterfaceType)")))
                .containsExactly("found");
    }

    @Test
    @DisplayName("inlined-advice")
    void inlinedAdviceGetsNoClosure() {
        String main = "public class Main { { run(); } void run() {} }";
        String advice = """
                void around(): execution(void Main.run()) {
                    if (true) throw new Error(ajc$aroundClosure == null ? "none" : "closure");
                    %s
                }
                """;

        assertThat(messages(main, advice.formatted("proceed();"))).isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", classes)).hasMessage("none");
        assertThat(messages(main, advice.formatted("new Object() { void body() { proceed(); } }.body();")))
                .isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", classes)).hasMessage("closure");
    }

    @Test
    @DisplayName("widened-char")
    void adviceThatIsNotInlinedCannotProceedWithAWidenedChar() {
        String main = "public class Main { char letter = 'a'; }";
        String advice = """
                void around(final %s value): set(char Main.letter) && args(value) {
                    new Object() { void body() { proceed(value); } }.body();
                }
                """;

        assertThat(messages(main, advice.formatted("long"))).isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", classes)).isInstanceOf(ClassCastException.class);
        assertThat(messages(main, advice.formatted("char"))).isEmpty();
        assertThatCode(() -> Project.construct("Main", classes)).doesNotThrowAnyException();
    }

    @Test
    @DisplayName("final-write")
    void aroundAdviceMovesTheWriteOfAFinalFieldOutOfItsConstructor() {
        String main = "public class Main { final Object value = new Object(); }";

        assertThat(messages(main, "void around(): set(Object Main.value) { proceed(); }"))
                .isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", classes)).isInstanceOf(IllegalAccessError.class);
        assertThat(messages(main, "after() returning: set(Object Main.value) {}"))
                .isEmpty();
        assertThatCode(() -> Project.construct("Main", classes)).doesNotThrowAnyException();
    }

    @Test
    @DisplayName("eager-join-point")
    void thisJoinPointHoldsTheArgumentsFromBeforeOuterAdvice() {
        String main = "public class Main { { set(1); } void set(int value) {} }";

        assertThat(messages(main, """
                        void around(int value): execution(void Main.set(int)) && args(value) { proceed(2); }
                        before(int value): execution(void Main.set(int)) && args(value) {
                            throw new Error(value + " " + thisJoinPoint.getArgs()[0]);
                        }
                        """)).isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", classes)).hasMessage("2 1");
    }

    @Test
    @DisplayName("operands-at-return")
    void afterAdviceFailsVerificationWhereAReturnLeavesAnOperand() throws Exception {
        Path sources = Compilers.write(
                folder.resolve("src"),
                "Main.java",
                "public class Main { static void run(int n) { if (n > 0) { return; } n++; } }");
        Path plain = Compilers.javac(sources, folder.resolve("plain"));
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(plain.resolve("Main.class"))).accept(node, 0);
        InsnList code = node.methods.get(1).instructions;
        Stream.of(code.toArray())
                .filter(step -> step.getOpcode() == Opcodes.RETURN)
                .limit(1)
                .forEach(step -> code.insertBefore(step, new InsnNode(Opcodes.ICONST_0)));
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        Files.write(plain.resolve("Main.class"), writer.toByteArray());
        Project.construct("Main", plain);
        messages("", "after(): execution(* run(int)) {}");
        Compilers.weaveWith(classes, plain, folder.resolve("woven"));

        assertThatThrownBy(() -> Project.construct("Main", folder.resolve("woven"), classes))
                .isInstanceOf(VerifyError.class);
    }

    @Test
    void theListOfWorkaroundsTheAspectsAndTheseTestsUseTheSameNames() throws IOException {
        List<String> pinned = Stream.of(getClass().getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(DisplayName.class))
                .map(method -> method.getAnnotation(DisplayName.class).value())
                .toList();
        StringBuilder aspects = new StringBuilder();
        for (Path file : Compilers.files(Path.of("src/main/aspect"), ".aj")) {
            aspects.append(Files.readString(file));
        }
        String list = Files.readString(Path.of("src/main/java/io/holdfast/internal/ajc/package-info.java"));

        assertThat(matches("<h2>(.*?)</h2>", list)).containsExactlyInAnyOrderElementsOf(pinned);
        assertThat(matches("[wW]orkarounds?[ \\n*]+(?:\\{@code )?(\\w+(?:-\\w+)+)", aspects.toString()))
                .isSubsetOf(pinned);
        assertThat(aspects).contains(pinned);
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private List<String> messages(String types, String aspectBody) {
        return messages(17, types, aspectBody);
    }

    /** Compiles the types with an aspect that has this body. */
    private List<String> messages(int level, String types, String aspectBody) {
        Path build = folder.resolve("build" + builds++);
        Path sources = Compilers.write(
                build.resolve("src"), "Main.aj", PRELUDE + types + " aspect Rules { " + aspectBody + " }");
        classes = build.resolve("classes");
        return Compilers.ajcAlone(level, sources, classes).stream()
                .map(Diagnostic::text)
                .toList();
    }

    /** The JVM has always allowed the early write. Only the language had to wait, so the class can pass for an older one. */
    private Path forThisJvm() throws IOException {
        for (Path file : Compilers.files(classes, ".class")) {
            byte[] bytes = Files.readAllBytes(file);
            bytes[7] = 61;
            Files.write(file, bytes);
        }
        return classes;
    }
}

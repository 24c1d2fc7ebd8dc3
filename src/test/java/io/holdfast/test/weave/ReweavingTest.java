package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** A folder that is woven in place again and again, while a compiler replaces only the classes whose source changed. */
@Tag(Tiers.COMPILES)
class ReweavingTest {
    private static final String PLAIN = "public class Order { public int id; }";
    private static final String ONCE = "public class Order { @WriteOnce public int id; }";
    private static final String INTERCEPTED = """
            public class Order implements Interceptor {
                public int id;
                @Intercept(Order.class) void save() {}
                public Object intercept(Invocation call) throws Throwable { return call.proceed(); }
            }
            """;

    @TempDir
    Path folder;

    private Path classes;

    @BeforeEach
    void compileAll() {
        classes = folder.resolve("plain");
        compileOrder(PLAIN);
        Program.compile(folder, """
                public static Object run() {
                    Order order = new Order();
                    order.id = 1;
                    try { order.id = 2; } catch (AlreadyWrittenException e) { return "refused"; }
                    return "allowed";
                }
                """, classes);
    }

    @Test
    void addingAndRemovingAFeatureReachesAClassThatWasNotCompiledAgain() throws Exception {
        Map<String, Long> compiled = Program.snapshot(classes);

        compileOrder(ONCE);
        weave();
        assertThat(Program.run(classes)).isEqualTo("refused");

        compileOrder(PLAIN);
        weave();
        assertThat(Program.run(classes)).isEqualTo("allowed");
        assertThat(Program.snapshot(classes)).isEqualTo(compiled);
    }

    @Test
    void theAdviceOfAnEarlierVersionIsReplaced() throws Exception {
        compileOrder(ONCE);
        Path aspects = Compilers.write(folder.resolve("earlier"), "io/holdfast/field/WriteOnceAspect.aj", """
                package io.holdfast.field;
                public aspect WriteOnceAspect { before(): set(int *.id) { throw new AssertionError("stale"); } }
                """);
        assertThat(Compilers.ajcAlone(17, aspects, folder.resolve("aspects"))).noneMatch(Compilers.Diagnostic::error);
        Path stale = folder.resolve("stale");
        assertThat(Compilers.weaveWith(folder.resolve("aspects"), classes, stale))
                .isEmpty();
        classes = stale;
        weave();

        assertThat(Program.run(classes)).isEqualTo("refused");
    }

    @Test
    void weavingAgainTouchesNoFile() throws IOException {
        compileOrder(Edits.replace(INTERCEPTED, "public int", "@WriteOnce public int"));
        weave();
        FileTime longAgo = FileTime.fromMillis(0);
        for (Path file : Compilers.files(classes, ".class")) {
            Files.setLastModifiedTime(file, longAgo);
        }

        weave();

        for (Path file : Compilers.files(classes, ".class")) {
            assertThat(Files.getLastModifiedTime(file)).as(file.toString()).isEqualTo(longAgo);
        }
    }

    @Test
    void theClosuresThatAjcHasLeftGoWithTheirFeatureAndWithTheirClass() throws IOException {
        for (boolean deleted : new boolean[] {false, true}) {
            compileOrder(INTERCEPTED);
            Path byAjc = folder.resolve("ajc" + deleted);
            assertThat(Compilers.weave(classes, byAjc)).isEmpty();
            classes = byAjc;
            assertThat(Compilers.classNames(classes)).anyMatch(name -> name.startsWith("Order$AjcClosure"));

            compileOrder(PLAIN);
            if (deleted) {
                Files.delete(classes.resolve("Order.class"));
                Compilers.javac(Compilers.write(folder.resolve("empty"), "Main.java", "class Main {}"), classes);
            }
            weave();

            assertThat(Compilers.classNames(classes)).noneMatch(name -> name.contains("AjcClosure"));
        }
    }

    @Test
    void whatAjcHasWovenComesOutAsIfJavacsClassesHadBeenGiven() throws IOException {
        compileOrder(ONCE);
        Path byAjc = folder.resolve("ajc");
        assertThat(Compilers.weave(classes, byAjc)).isEmpty();

        assertThat(Program.snapshot(Weaver.weave(byAjc, folder.resolve("second"))))
                .isEqualTo(Program.snapshot(Weaver.weave(classes, folder.resolve("first"))));
    }

    @Test
    void ajcCanWeaveTheResultAgain() throws Exception {
        compileOrder(ONCE);
        weave();
        Path byAjc = folder.resolve("ajc");

        assertThat(Compilers.weave(classes, byAjc)).isEmpty();
        assertThat(Program.run(byAjc)).isEqualTo("refused");
    }

    @Test
    void whatAnotherToolHasAddedSinceIsKeptWithAWarning() throws IOException {
        compileOrder(ONCE);
        weave();
        Path order = classes.resolve("Order.class");
        ClassReader reader = new ClassReader(Files.readAllBytes(order));
        ClassNode node = new ClassNode();
        reader.accept(node, 0);
        node.visitField(Opcodes.ACC_PUBLIC, "added", "I", null, null);
        ClassWriter writer = new ClassWriter(reader, 0);
        node.accept(writer);
        Files.write(order, writer.toByteArray());

        Checker.Result result = weave();

        assertThat(result.err()).contains("Order.class was changed by another tool after weaving");
        assertThat(order).hasBinaryContent(writer.toByteArray());
    }

    @Test
    void aFailedWeaveChangesNothingAndFailsAgain() throws IOException {
        compileOrder(Edits.replace(ONCE, "}", "@WriteOnce final String code = String.valueOf(1); }"));
        Map<String, Long> compiled = Program.snapshot(classes);

        for (int attempt = 0; attempt < 2; attempt++) {
            Checker.Result result = Weaver.run(classes);

            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.messages()).singleElement().asString().endsWith("[write-once-final]");
            assertThat(result.out()).contains("Nothing was written.");
            assertThat(Program.snapshot(classes)).isEqualTo(compiled);
        }
    }

    private void compileOrder(String source) {
        Compilers.javac(Compilers.write(folder.resolve("order"), "Order.java", Program.IMPORTS + source), classes);
    }

    private Checker.Result weave() {
        Checker.Result result = Weaver.run(classes);
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        return result;
    }
}

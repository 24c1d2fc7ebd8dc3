package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.holdfast.internal.rule.CoreRules;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Finding;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.tools.ajc.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A class whose guarantees depend on weaving is found if the weaver did not see it. */
@Tag(Tiers.COMPILES)
class WeavingTest {
    private static Path plainLibrary;
    private static Path library;
    private static Path clientSources;
    private static Path plainClients;

    @TempDir
    Path folder;

    @BeforeAll
    static void build(@TempDir Path shared) {
        Path sources = Compilers.write(shared.resolve("sources"), "Order.java", """
                public class Order {
                    @io.holdfast.field.WriteOnce public int id;
                    @io.holdfast.field.WriteOnce(required = true) public static int shop;
                    public int note;
                    public static class Rush extends Order {}
                }
                """);
        plainLibrary = Compilers.javac(sources, shared.resolve("plain-library"));
        library = shared.resolve("library");
        Compilers.weave(plainLibrary, library);
        clientSources = Compilers.write(shared.resolve("client-sources"), "Clients.java", """
                class Writer {
                    void write(Order order) {
                        order.id = 1;
                        order.id = 2;
                    }
                }
                class LambdaWriter { Runnable write(Order.Rush order) { return () -> order.id = 1; } }
                class Reader { int shop = Order.shop; }
                class Bystander { int read(Order order) { return order.note = order.id; } }
                """);
        plainClients = Compilers.javac(clientSources, shared.resolve("plain-clients"), library);
    }

    @Test
    void aClassThatUsesAFeatureMustBeWoven() {
        assertThat(Checker.run(plainLibrary).findings())
                .containsExactly(new Finding("Order.java", 1, CoreRules.NOT_WOVEN.message("Order")));
        assertThat(Checker.run(library).exit()).isZero();
    }

    @Test
    void anUnwovenClassOnTheClassPathIsReportedOnceWhereItIsCalled() {
        Path sources = Compilers.write(folder.resolve("src"), "Shop.java", """
                class Shop {
                    Order first = new Order();
                    Order second = new Order();
                }
                """);
        Path shop = Compilers.javac(sources, folder.resolve("shop"), library);

        assertThat(Checker.run("--classpath", plainLibrary, shop).findings())
                .containsExactly(
                        new Finding("Shop.java", 2, CoreRules.NOT_WOVEN.message("Order, which is on the class path,")));
        assertThat(Checker.run("--classpath", library, shop).findings()).isEmpty();
        assertThat(Checker.run(plainLibrary, shop).findings())
                .extracting(Finding::file)
                .containsExactly("Order.java");
    }

    @Test
    void aClassThatOnlyUsesAGuardedFieldMustBeWoven() {
        assertThat(Checker.run("--classpath", library, plainClients).findings())
                .extracting(Finding::line, Finding::message)
                .containsExactly(
                        tuple(3, CoreRules.NOT_WOVEN.message("Writer, which writes Order.id,")),
                        tuple(7, CoreRules.NOT_WOVEN.message("LambdaWriter, which writes Order.id,")),
                        tuple(8, CoreRules.NOT_WOVEN.message("Reader, which reads Order.shop,")));
    }

    @Test
    void suchAClassPassesOnceWovenAlthoughItHasNoWovenAnnotation() {
        Compilers.weave(plainClients, folder.resolve("woven"), library);
        Compilers.ajc(clientSources, folder.resolve("compiled"), library);

        Checker.Result result = Checker.run("-cp", library, folder.resolve("woven"), folder.resolve("compiled"));

        assertThat(result.out().strip()).isEqualTo("0 findings in 8 classes");
    }

    @Test
    void weavingWithOtherAspectsOnlyDoesNotCount() throws IOException {
        Files.copy(clientSources.resolve("Clients.java"), folder.resolve("Clients.java"));
        Compilers.write(folder, "Log.aj", "aspect Log { void around(): set(int Order.id) { proceed(); } }");
        String out = folder.resolve("out").toString();
        String[] arguments = {"-17", "-cp", Compilers.withLibrary(library), "-sourceroots", folder.toString(), "-d", out
        };
        new Main().run(arguments, new MessageHandler());

        assertThat(Checker.run("-cp", library, out).findings())
                .extracting(Finding::line)
                .containsExactly(3, 7, 8);
    }

    @Test
    void anUnwovenCopyIsFoundBesideAWovenOne() {
        assertThat(Checker.run(library, plainLibrary).findings()).hasSize(1);
    }

    @Test
    void aDollarSignInItsNameExcusesNoClass() {
        Compilers.write(folder, "A.java", "class $Made_Order { @io.holdfast.field.WriteOnce int id; }");

        assertThat(Checker.run(Compilers.javac(folder, folder)).messages())
                .containsExactly(CoreRules.NOT_WOVEN.message("$Made_Order"));
    }

    @Test
    void aWriteToAMissingClassIsAWarning() {
        Checker.Result result = Checker.run(plainClients);

        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("warning: Order, whose field is written by ");
    }

    @Test
    void aGuardedWriteBeforeTheSuperCallIsFound() throws IOException {
        writeEarlyClass(constructor -> {
            // The constructor call for this "new" is not the super call.
            constructor.visitTypeInsn(Opcodes.NEW, "java/lang/Object");
            constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
            assign(constructor, "id");
            callSuper(constructor);
        });

        assertThat(Checker.run(folder).messages()).contains(CoreRules.WRITE_BEFORE_SUPER.message("Early.id"));
    }

    @Test
    void anUnguardedWriteBeforeTheSuperCallAndAGuardedOneAfterItPass() throws IOException {
        writeEarlyClass(constructor -> {
            assign(constructor, "plain");
            callSuper(constructor);
            assign(constructor, "id");
        });

        assertThat(Checker.run(folder).messages()).containsExactly(CoreRules.NOT_WOVEN.message("Early"));
    }

    @Test
    void holdfastItselfIsClean() {
        Checker.Result result = Checker.run(Compilers.HOLDFAST);

        assertThat(result.findings()).isEmpty();
        assertThat(result.exit()).isZero();
    }

    /** What javac 25 makes of a constructor with statements before {@code super()}, which javac 17 refuses. */
    private void writeEarlyClass(Consumer<MethodVisitor> body) throws IOException {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V25, Opcodes.ACC_SUPER, "Early", null, "java/lang/Object", null);
        type.visitField(0, "id", "I", null, null).visitAnnotation("Lio/holdfast/field/WriteOnce;", true);
        type.visitField(0, "plain", "I", null, null);
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        body.accept(constructor);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        Files.write(folder.resolve("Early.class"), type.toByteArray());
    }

    private static void assign(MethodVisitor constructor, String field) {
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitInsn(Opcodes.ICONST_1);
        constructor.visitFieldInsn(Opcodes.PUTFIELD, "Early", field, "I");
    }

    private static void callSuper(MethodVisitor constructor) {
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    }
}

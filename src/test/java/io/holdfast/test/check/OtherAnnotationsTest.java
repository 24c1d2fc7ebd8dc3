package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.internal.InternalFutureFailureAccess;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Code that never heard of Holdfast is held to the annotations it has. */
@Tag(Tiers.COMPILES)
class OtherAnnotationsTest {
    private static final Path GUAVA = Compilers.locationOf(ImmutableList.class);
    private static final Path GUAVA_DEPENDENCY = Compilers.locationOf(InternalFutureFailureAccess.class);

    @TempDir
    Path folder;

    @Test
    void guavaIsClean() {
        Checker.Result result = Checker.run("--classpath", GUAVA_DEPENDENCY, GUAVA);

        assertThat(result.out().strip()).matches("0 findings in \\d{4} classes");
        assertThat(result.err()).isEmpty();
        assertThat(result.exit()).isZero();
    }

    @Test
    void guavaWithOneSuperCallRemovedIsFlagged() throws IOException {
        Map<String, byte[]> entries = Jars.read(GUAVA);
        entries.compute(
                "com/google/common/util/concurrent/CombinedFuture.class",
                (name, bytes) -> withoutSuperCall(bytes, "releaseResources"));

        Checker.Result result =
                Checker.run("--classpath", GUAVA_DEPENDENCY, Jars.write(folder.resolve("guava.jar"), entries));

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.file()).isEqualTo("CombinedFuture.java");
            assertThat(finding.message())
                    .startsWith("CombinedFuture.releaseResources(")
                    .contains("@OverridingMethodsMustInvokeSuper");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "androidx.annotation.CallSuper",
                "android.annotation.CallSuper",
                "android.support.annotation.CallSuper",
                "javax.annotation.OverridingMethodsMustInvokeSuper",
                "com.google.errorprone.annotations.OverridingMethodsMustInvokeSuper",
                "edu.umd.cs.findbugs.annotations.OverrideMustInvoke"
            })
    void honoursTheAnnotationInALibrary(String annotation) {
        assertThat(checkOverridesOf(annotation).messages())
                .singleElement()
                .asString()
                .startsWith("Forgetful.start() can return without calling super.start(), which @"
                        + annotation.substring(annotation.lastIndexOf('.') + 1) + " on Screen.start() requires.");
    }

    @Test
    void ignoresAnAnnotationThatOnlySharesTheName() {
        assertThat(checkOverridesOf("com.example.CallSuper").exit()).isZero();
    }

    @Test
    void aSuperCallOnAnotherObjectDoesNotCount() throws IOException {
        Path classes = Compilers.javac(Compilers.write(folder.resolve("sources"), "Twin.java", """
                class Base {
                    @io.holdfast.inherit.CallSuper void greet(Twin other) {}
                }
                class Twin extends Base {
                    void greet(Twin other) { super.greet(other); }
                }
                """), folder);
        assertThat(Checker.run(classes).out()).doesNotContain("[missing-super-call]");

        // No Java source can say this, but the JVM allows it.
        ClassNode twin = new ClassNode();
        new ClassReader(Files.readAllBytes(classes.resolve("Twin.class"))).accept(twin, 0);
        for (AbstractInsnNode instruction : twin.methods.get(1).instructions) {
            if (instruction instanceof VarInsnNode load) {
                load.var = 1;
            }
        }
        Files.write(classes.resolve("Twin.class"), bytesOf(twin));

        assertThat(Checker.run(classes).out()).contains("Twin.greet(Twin) can return without calling super.greet(...)");
    }

    @Test
    void anOverrideThatAnAspectDeclaresIsANamedWarning() {
        Compilers.write(folder, "CallSuper.java", "package androidx.annotation; public @interface CallSuper {}");
        Compilers.write(folder, "Starting.aj", """
                class Base { @androidx.annotation.CallSuper public void start() {} }
                class Child extends Base {}
                aspect Starting { public void Child.start() { super.start(); } }
                """);
        assertThat(Compilers.ajc(folder, folder.resolve("out"))).isEmpty();

        Checker.Result result = Checker.run(folder.resolve("out"));

        assertThat(result.err().lines())
                .containsExactly("warning: Child.start() is declared by an aspect, so its super call is not checked.");
        assertThat(result.exit()).isZero();
    }

    private Checker.Result checkOverridesOf(String annotation) {
        int dot = annotation.lastIndexOf('.');
        String name = annotation.substring(dot + 1);
        Path library = folder.resolve("library");
        Compilers.write(
                library,
                name + ".java",
                "package %s; public @interface %s {}".formatted(annotation.substring(0, dot), name));
        Compilers.write(library, "Screen.java", "public class Screen { @%s void start() {} }".formatted(annotation));
        Path application = Compilers.write(folder.resolve("application"), "Screens.java", """
                class Careful extends Screen { void start() { super.start(); } }
                class Forgetful extends Careful { void start() {} }
                """);
        Compilers.javac(library, library);
        return Checker.run("--classpath", library, Compilers.javac(application, application, library));
    }

    /** Drops the receiver and the one argument instead of making the call. */
    private static byte[] withoutSuperCall(byte[] bytes, String methodName) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof MethodInsnNode call
                        && call.getOpcode() == Opcodes.INVOKESPECIAL
                        && call.name.equals(methodName)) {
                    method.instructions.set(call, new InsnNode(Opcodes.POP2));
                }
            }
        }
        return bytesOf(type);
    }

    private static byte[] bytesOf(ClassNode type) {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}

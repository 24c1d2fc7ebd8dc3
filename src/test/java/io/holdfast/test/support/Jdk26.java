package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A stand-in for JDK 26: JDK 25, patched to give 26 as its version, and to put each reflective write of a field before
 * {@link FinalFieldPolicy}. It does not model JEP 500's rule that a package must have been open from the start.
 * Byte Buddy, and so Mockito, cannot run on it, because it makes class files of the version that it is told.
 */
public final class Jdk26 {
    /** Makes the JVM deny what it would otherwise warn of. */
    public static final String DENY = "--illegal-final-field-mutation=deny";

    /** Under its own name, the class would take the whole of this package into {@code java.base}. */
    private static final String POLICY = "jdk/internal/reflect/FinalFieldPolicy";

    private static final String LOOKUP = "java/lang/invoke/MethodHandles$Lookup";
    private static final String GIVES_CLASS = "()Ljava/lang/Class;";

    private final Path java = Jdks.tool25("java");
    private final Path patch;

    /** Writes the patched classes into this folder. Without a JDK 25, the test is skipped. */
    public Jdk26(Path patch) {
        this.patch = patch;
        Map<String, String> home =
                Map.of("java.home", java.resolve("../..").normalize().toString());
        try (FileSystem jdk = FileSystems.newFileSystem(URI.create("jrt:/"), home);
                InputStream policy = FinalFieldPolicy.class.getResourceAsStream("FinalFieldPolicy.class")) {
            ClassNode renamed = read(policy.readAllBytes());
            renamed.name = POLICY;
            write(renamed);
            prefix(jdk, "java/lang/reflect/Field", "set(Boolean|Byte|Char|Short|Int|Long|Float|Double)?", code -> {
                code.visitVarInsn(Opcodes.ALOAD, 0);
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC, "jdk/internal/reflect/Reflection", "getCallerClass", GIVES_CLASS, false);
                judge(code);
            });
            prefix(jdk, LOOKUP, "unreflectSetter", code -> {
                code.visitVarInsn(Opcodes.ALOAD, 1);
                code.visitVarInsn(Opcodes.ALOAD, 0);
                code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, LOOKUP, "lookupClass", GIVES_CLASS, false);
                judge(code);
            });
            prefix(jdk, "java/lang/Runtime$Version", "feature", code -> {
                code.visitIntInsn(Opcodes.BIPUSH, 26);
                code.visitInsn(Opcodes.IRETURN);
                code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs its {@code java}, which takes the two options of JEP 500 too. */
    public Command java(Path folder, Object... arguments) {
        Stream<String> start = Stream.concat(
                Stream.of(java.toString(), "-XX:TieredStopAtLevel=1", "--patch-module", "java.base=" + patch),
                Stream.of(arguments).map(word -> word.toString().replaceFirst("^--(\\w+-final-field-)", "-D$1")));
        return Command.run(folder, start.toArray());
    }

    private static void judge(MethodNode code) {
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, POLICY, "judge", "(Ljava/lang/reflect/Field;Ljava/lang/Class;)V", false);
    }

    /** Puts code at the start of each method whose name matches. */
    private void prefix(FileSystem jdk, String type, String methods, Consumer<MethodNode> start) throws IOException {
        ClassNode node = read(Files.readAllBytes(jdk.getPath("/modules/java.base", type + ".class")));
        List<MethodNode> matching = node.methods.stream()
                .filter(method -> method.name.matches(methods))
                .toList();
        assertThat(matching).as(methods).isNotEmpty();
        for (MethodNode method : matching) {
            MethodNode code = new MethodNode();
            start.accept(code);
            method.instructions.insert(code.instructions);
        }
        write(node);
    }

    private static ClassNode read(byte[] file) {
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(node, 0);
        return node;
    }

    private void write(ClassNode node) throws IOException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        Path file = patch.resolve(node.name + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, writer.toByteArray());
    }
}

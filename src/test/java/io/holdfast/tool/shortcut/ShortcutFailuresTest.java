package io.holdfast.tool.shortcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.FrozenException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.WovenClass;
import io.holdfast.weave.Weave;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;

/** A shortcut is left out only at a limit of the JVM, and never in silence. */
@Tag(Tiers.COMPILES)
class ShortcutFailuresTest {
    private static final String ORDER =
            "public class Order { @io.holdfast.field.WriteOnce int id; void set() { id = 1; } }";

    @TempDir
    Path folder;

    @Test
    void aClassWithTooManyJoinPointsForOneInitializerIsNamedAndKeepsItsRules() throws Exception {
        String methods = IntStream.range(0, 260)
                .mapToObj(i -> "void m" + i + "() { " + "n = 1;".repeat(15) + " }")
                .collect(Collectors.joining());
        Path classes = Project.of(folder, "Table", """
                public class Table implements io.holdfast.freeze.Freezable { int n; public Table() { freeze(); m1(); } %s }
                """.formatted(methods)).unwoven();
        byte[] compiled = Files.readAllBytes(classes.resolve("Table.class"));

        Checker.Result result = Weaver.run(classes);

        assertThat(result.exit()).isZero();
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .startsWith("warning: Table is too large for the weaver's shortcuts");
        assertThatThrownBy(() -> Project.construct("Table", classes)).isInstanceOf(FrozenException.class);
        ClassFile woven = new ClassFile("Table", Files.readAllBytes(classes.resolve("Table.class")));
        assertThat(woven.mentions("io/holdfast/internal/verify/Reweaving")).isTrue();
        assertThat(WovenFile.original(woven)).extracting(ClassFile::bytes).isEqualTo(compiled);
    }

    @Test
    void codeThatTheJvmWouldRefuseFailsTheRunAsAFaultOfHoldfast() throws Exception {
        Path plain = Project.of(folder, "Order", ORDER).unwoven();
        assertThat(Compilers.weave(plain, folder.resolve("woven"))).isEmpty();
        ClassNode node = read(folder.resolve("woven/Order.class"));
        node.methods.stream().filter(method -> method.name.equals("set")).forEach(method -> {
            method.instructions.insert(new InsnNode(Opcodes.MONITORENTER));
            method.instructions.insert(new InsnNode(Opcodes.ICONST_0));
        });
        ClassFile compiled = new ClassFile("Order.class", Files.readAllBytes(plain.resolve("Order.class")));
        ClassFile spoilt = new ClassFile("Order.class", write(node));
        Report report = new Report();

        try (ClassPath classPath = new ClassPath(List.of(Compilers.ASPECTJRT), Jdk.running(), report)) {
            new Shortcuts(
                            Map.of(compiled, new WovenClass(spoilt, List.of())),
                            name -> name.equals("Order") ? spoilt : classPath.find(name),
                            report)
                    .of("Order");
        }

        assertThat(report.failures())
                .singleElement()
                .asString()
                .startsWith("Order cannot be woven")
                .contains("the JVM would refuse", "a fault of Holdfast");
    }

    @Test
    void aWeaverWhoseLibraryHasRenamedAMethodWeavesNothing() throws Exception {
        String memos = "io/holdfast/cache/internal/Memos.class";
        ClassNode node = new ClassNode();
        new ClassReader(getClass().getClassLoader().getResourceAsStream(memos)).accept(node, 0);
        node.methods.stream().filter(method -> method.name.equals("kept")).forEach(method -> method.name = "held");
        Path renamed =
                Files.createDirectories(folder.resolve("renamed").resolve(memos).getParent());
        Files.write(renamed.resolve("Memos.class"), write(node));
        Path plain = Project.of(folder, "Order", ORDER).unwoven();
        String classPath = folder.resolve("renamed") + File.pathSeparator + System.getProperty("java.class.path");

        String output = Command.java(folder, "-cp", classPath, Weave.class.getName(), "--output", "out", plain)
                .failed();

        assertThat(output).contains("Memos.kept");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private static ClassNode read(Path file) throws Exception {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        return node;
    }

    private static byte[] write(ClassNode node) {
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        return writer.toByteArray();
    }
}

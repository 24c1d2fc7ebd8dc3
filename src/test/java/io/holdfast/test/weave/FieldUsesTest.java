package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.FieldUses.Use;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.aspectj.tools.ajc.Main;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** An application has no ASM, so Holdfast steps through bytecode by hand. On real jars it must find what ASM finds. */
@Tag(Tiers.COMPILES)
class FieldUsesTest {
    @ParameterizedTest
    @ValueSource(classes = {ImmutableList.class, Main.class})
    void everyUseOfAnotherClassesFieldIsFound(Class<?> inJar) throws IOException {
        int found = 0;
        for (var entry : Jars.entriesOf(Compilers.locationOf(inJar)).entrySet()) {
            if (entry.getKey().endsWith(".class")) {
                Set<Use> uses = FieldUses.in(entry.getValue()).uses();
                assertThat(uses).as(entry.getKey()).isEqualTo(byAsm(entry.getValue()));
                found += uses.size();
            }
        }
        assertThat(found).isGreaterThan(900);
    }

    private static Set<Use> byAsm(byte[] file) {
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(node, ClassReader.SKIP_DEBUG);
        Set<Use> uses = new HashSet<>();
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode step : method.instructions) {
                if (step instanceof FieldInsnNode use && isWeavable(method) && isForeign(use, node)) {
                    boolean write = use.getOpcode() == Opcodes.PUTFIELD || use.getOpcode() == Opcodes.PUTSTATIC;
                    uses.add(new Use(use.owner.replace('/', '.'), use.name, write, null));
                }
            }
        }
        return uses;
    }

    private static boolean isWeavable(MethodNode method) {
        return (method.access & Opcodes.ACC_BRIDGE) == 0 && !method.name.startsWith("ajc$");
    }

    private static boolean isForeign(FieldInsnNode use, ClassNode user) {
        return !use.owner.startsWith("java/")
                && !(use.owner.equals(user.name) && user.fields.stream().anyMatch(own -> own.name.equals(use.name)));
    }
}

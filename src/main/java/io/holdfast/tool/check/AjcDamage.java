package io.holdfast.tool.check;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Names;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassSignature;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.Lines;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Finds what ajc has spoilt in a class while it reported success. False bridges are a rule of first use too. */
public final class AjcDamage {
    static final Rule SIGNATURE = new Rule(
            "damaged-signature",
            "%s has a generic signature that ajc has damaged, so reflection fails on its supertypes or shows wrong ones."
                    + " Weave it with Holdfast's weave goal or weave jar, which mend that.");

    static final Rule STACK_MAP = new Rule(
            "missing-stack-map",
            "%s has a method so long that ajc left out the class's stack maps, so the JVM will refuse the class. Split"
                    + " %s, or weave with Holdfast's weave goal or weave jar, which mend that.");

    private AjcDamage() {}

    static void check(ClassCode code, Lines lines, Report report) {
        StaleWeaving.checkOwn(code, lines, report);
        BytecodeType type = code.type();
        // What only the user's own aspects have touched is not Holdfast's to judge.
        if (!type.file().mentionsHoldfast() || !WovenFile.isWoven(type.file())) {
            return;
        }
        ClassFile original = WovenFile.original(type.file());
        if (ClassSignature.isDamaged(original == null ? null : original.readDeclarations(), code.node())) {
            report.finding(type, lines.of(type), SIGNATURE.message(type));
        }
        if (lacksStackMaps(type.file().readWhole())) {
            report.finding(type, lines.of(type), STACK_MAP.message(type, longestMethod(code.node())));
        }
    }

    /** ajc computes the stack maps of all methods together, and writes the class without any if one fails. */
    public static boolean lacksStackMaps(ClassNode node) {
        return (node.version & 0xFFFF) >= Opcodes.V1_7
                && node.methods.stream().anyMatch(method -> branches(method) && !has(method, List.of(FrameNode.class)));
    }

    private static boolean branches(MethodNode method) {
        return !method.tryCatchBlocks.isEmpty()
                || has(method, List.of(JumpInsnNode.class, TableSwitchInsnNode.class, LookupSwitchInsnNode.class));
    }

    private static boolean has(MethodNode method, List<Class<?>> kinds) {
        return Stream.of(method.instructions.toArray()).anyMatch(instruction -> kinds.contains(instruction.getClass()));
    }

    private static String longestMethod(ClassNode node) {
        MethodNode longest = node.methods.get(0);
        for (MethodNode method : node.methods) {
            longest = method.instructions.size() > longest.instructions.size() ? method : longest;
        }
        return Names.method(ClassFile.binaryName(node.name), longest.name);
    }
}

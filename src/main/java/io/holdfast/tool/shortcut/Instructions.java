package io.holdfast.tool.shortcut;

import io.holdfast.tool.rewrite.Aspects;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Small steps on the code of a method. */
final class Instructions {
    private static final String CONVERSIONS = "org/aspectj/runtime/internal/Conversions";

    private Instructions() {}

    /** The calls in a method, as a list that does not change with the method. */
    static List<MethodInsnNode> callsIn(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast)
                .toList();
    }

    /**
     * The instructions that push the last operands of a call, an operand each, in their order. ajc pushes a variable or
     * a constant and perhaps converts it, which has no effect and so may be done later, twice or never. The list ends
     * at any other operand, so it may be shorter than asked.
     */
    static List<List<AbstractInsnNode>> operands(MethodInsnNode call, int count) {
        List<List<AbstractInsnNode>> operands = new ArrayList<>();
        List<AbstractInsnNode> operand = new ArrayList<>();
        for (AbstractInsnNode at = call.getPrevious(); at != null && operands.size() < count; at = at.getPrevious()) {
            operand.add(0, at);
            if (isConstant(at) || isLoad(at)) {
                operands.add(0, operand);
                operand = new ArrayList<>();
            } else if (!isConversion(at)) {
                break;
            }
        }
        return operands;
    }

    /** Null, a join point, or the one object of an aspect. */
    static boolean isConstant(AbstractInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.ACONST_NULL
                || JoinPointConstants.isRead(instruction)
                || (instruction instanceof MethodInsnNode call && Aspects.isAspectOf(call));
    }

    static boolean isLoad(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.ILOAD && instruction.getOpcode() <= Opcodes.ALOAD;
    }

    /** Closes the gap that a variable of one slot has left. */
    static void dropVariable(int slot, MethodNode method) {
        for (AbstractInsnNode step : method.instructions) {
            if (step instanceof VarInsnNode use && use.var > slot) {
                use.var--;
            } else if (step instanceof IincInsnNode use && use.var > slot) {
                use.var--;
            }
        }
    }

    static InsnList copyOf(List<AbstractInsnNode> instructions) {
        InsnList copy = new InsnList();
        instructions.forEach(instruction -> copy.add(instruction.clone(Map.of())));
        return copy;
    }

    static void push(MethodVisitor code, int value) {
        if (value >= -1 && value <= 5) {
            code.visitInsn(Opcodes.ICONST_0 + value);
        } else if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    /** An int and a conversion take fewer bytes than a constant of the type long. */
    static void push(MethodVisitor code, long value) {
        if (value == (int) value) {
            push(code, (int) value);
            code.visitInsn(Opcodes.I2L);
        } else {
            code.visitLdcInsn(value);
        }
    }

    static void push(MethodVisitor code, @Nullable String text) {
        if (text == null) {
            code.visitInsn(Opcodes.ACONST_NULL);
        } else {
            code.visitLdcInsn(text);
        }
    }

    /** Adds an empty method that only the class itself can call, and no tool takes for the user's. */
    static MethodNode addHelper(ClassNode owner, String name, String descriptor) {
        MethodNode helper = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, name, descriptor, null, null);
        owner.methods.add(helper);
        return helper;
    }

    static MethodInsnNode callOf(ClassNode owner, MethodNode helper) {
        return new MethodInsnNode(
                Opcodes.INVOKESTATIC, owner.name, helper.name, helper.desc, Modifier.isInterface(owner.access));
    }

    private static boolean isConversion(AbstractInsnNode instruction) {
        return (instruction.getOpcode() >= Opcodes.I2L && instruction.getOpcode() <= Opcodes.I2S)
                || (instruction instanceof MethodInsnNode call
                        && call.owner.equals(CONVERSIONS)
                        && call.name.endsWith("Object")
                        && Type.getArgumentCount(call.desc) == 1);
    }
}

package io.holdfast.tool.rewrite;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Compares and moves the code of methods. */
public final class Code {
    public static final String STATIC_INITIALIZER = "<clinit>";

    private Code() {}

    public static String key(MethodNode method) {
        return method.name + method.desc;
    }

    /**
     * Tells whether weaving has left a method's code as it was. Weaving adds instructions, or puts a call in the place
     * of one, so it is enough to compare the opcodes and the members that they name.
     */
    public static boolean isSame(MethodNode woven, @Nullable MethodNode original) {
        return original != null && outline(woven).equals(outline(original));
    }

    /** Gives a method the code of another, and leaves its declaration as it is. */
    public static void move(MethodNode from, MethodNode to) {
        to.instructions = from.instructions;
        to.tryCatchBlocks = from.tryCatchBlocks;
        to.localVariables = from.localVariables;
        to.maxLocals = from.maxLocals;
        to.maxStack = from.maxStack;
        // These point into the old code.
        to.visibleLocalVariableAnnotations = null;
        to.invisibleLocalVariableAnnotations = null;
    }

    private static List<Object> outline(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .map(Code::outline)
                .toList();
    }

    private static Object outline(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return List.of(call.getOpcode(), call.owner, call.name, call.desc);
        }
        return instruction instanceof FieldInsnNode use
                ? List.of(use.getOpcode(), use.owner, use.name)
                : instruction.getOpcode();
    }
}

package io.holdfast.tool.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A call, as ajc weaves it, of one of the two pieces of advice that may assign a constructor's final fields by
 * reflection. One gives a watched field its copy, and the other freezes an immutable object.
 *
 * @param aspect the instruction that fetches the aspect
 * @param operands the instructions that push the arguments, one for each
 * @param write the write of the watched field that the advice follows, or null if the advice freezes
 */
public record FinalAdvice(
        AbstractInsnNode aspect,
        List<AbstractInsnNode> operands,
        MethodInsnNode call,
        @Nullable FieldInsnNode write) {
    private static final String COPIES = "io/holdfast/internal/collection/CollectionAspect";
    private static final String FREEZES = "io/holdfast/freeze/internal/FreezeAspect";

    /** Gives null for any other instruction, and where another tool has rearranged the code. */
    public static @Nullable FinalAdvice calledBy(AbstractInsnNode step) {
        if (!(step instanceof MethodInsnNode call && call.name.startsWith("ajc$afterReturning$"))) {
            return null;
        }
        int count = Type.getArgumentTypes(call.desc).length;
        boolean copies = call.owner.equals(COPIES) && count == 3;
        if (!copies && !(call.owner.equals(FREEZES) && count == 1)) {
            return null;
        }
        List<AbstractInsnNode> operands = new ArrayList<>();
        AbstractInsnNode first = call.getPrevious();
        for (;
                first != null && (isLoad(first) || first.getOpcode() == Opcodes.GETSTATIC);
                first = first.getPrevious()) {
            operands.add(0, first);
        }
        if (!(first instanceof MethodInsnNode aspect && aspect.name.equals("aspectOf"))
                || operands.size() != count
                || !isLoad(operands.get(0))) {
            return null;
        }
        FieldInsnNode write = copies ? writeOf(operands.get(1), aspect) : null;
        return copies && write == null ? null : new FinalAdvice(aspect, operands, call, write);
    }

    /** The instruction that pushes the object whose fields are assigned. */
    public VarInsnNode target() {
        return (VarInsnNode) operands.get(0);
    }

    /** ajc keeps the value of each advised write in a variable of its own, by which the write is known. */
    private static @Nullable FieldInsnNode writeOf(AbstractInsnNode value, AbstractInsnNode advice) {
        AbstractInsnNode step = advice;
        while (step != null && step.getOpcode() != Opcodes.PUTFIELD) {
            step = step.getPrevious();
        }
        AbstractInsnNode load = step == null ? null : step.getPrevious();
        while (load != null && load.getOpcode() < 0) {
            load = load.getPrevious();
        }
        return load instanceof VarInsnNode written && value instanceof VarInsnNode passed && written.var == passed.var
                ? (FieldInsnNode) step
                : null;
    }

    private static boolean isLoad(AbstractInsnNode step) {
        return step.getOpcode() == Opcodes.ALOAD;
    }
}

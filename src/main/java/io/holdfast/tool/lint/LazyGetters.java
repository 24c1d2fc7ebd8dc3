package io.holdfast.tool.lint;

import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.DataFlow;
import io.holdfast.tool.code.FieldUse;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;

/** Warns of a getter that fills a field on first use, which a frozen object would refuse. */
final class LazyGetters implements Lint {
    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        for (FieldUse use : checked.uses()) {
            MethodModel getter = use.holder().method();
            if (!use.isWrite()
                    || getter == null
                    || getter.isStatic()
                    || getter.isVoid()
                    || !getter.parameterTypes().isEmpty()) {
                continue;
            }
            FieldModel field = checked.fieldRules().field(use.instruction(), type);
            if (field != null
                    && FreezeRules.refusesFill(field)
                    && type.hierarchy().stream().noneMatch(it -> it.has(LazyInit.class))
                    && checked.compiled().bodies().stream()
                            .anyMatch(body -> body.model() == getter && fills(body, field.name()))) {
                warnings.add(FreezeRules.LAZY_GETTER.at(getter, field));
            }
        }
    }

    private static boolean fills(CompiledCode.Body body, String field) {
        InsnList code = body.node.instructions;
        for (AbstractInsnNode test : code) {
            if (test instanceof JumpInsnNode jump && testsForDefault(body.flow(), jump, field)) {
                int target = code.indexOf(jump.label);
                boolean skipsIfSet = jump.getOpcode() == Opcodes.IFNONNULL || jump.getOpcode() == Opcodes.IFNE;
                if (skipsIfSet
                        ? writes(body, field, code.indexOf(jump), target)
                        : leaves(jump.label.getPrevious()) && writes(body, field, target, code.size())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean testsForDefault(DataFlow flow, JumpInsnNode jump, String field) {
        if (!Set.of(Opcodes.IFNULL, Opcodes.IFNONNULL, Opcodes.IFEQ, Opcodes.IFNE)
                .contains(jump.getOpcode())) {
            return false;
        }
        return flow.sources(jump, 0).stream()
                .flatMap(source -> source.getOpcode() >= Opcodes.LCMP && source.getOpcode() <= Opcodes.DCMPG
                        ? flow.sources(source, 1).stream()
                        : Stream.of(source))
                .anyMatch(source -> isOwnUse(flow, source, Opcodes.GETFIELD, field));
    }

    private static boolean writes(CompiledCode.Body body, String field, int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(at -> isOwnUse(body.flow(), body.node.instructions.get(at), Opcodes.PUTFIELD, field));
    }

    private static boolean leaves(AbstractInsnNode last) {
        int opcode = last.getOpcode();
        return opcode == Opcodes.GOTO || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN);
    }

    private static boolean isOwnUse(DataFlow flow, AbstractInsnNode instruction, int opcode, String field) {
        return flow.usesOwnField(instruction, opcode) && ((FieldInsnNode) instruction).name.equals(field);
    }
}

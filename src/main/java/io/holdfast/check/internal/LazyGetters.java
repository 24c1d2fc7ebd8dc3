package io.holdfast.check.internal;

import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Warns of a getter that fills a field on first use, which a frozen object would refuse. */
final class LazyGetters {
    private final MethodNode method;
    private final DataFlow flow;

    private LazyGetters(CompiledCode.Body body) {
        this.method = body.node;
        this.flow = body.flow();
    }

    static void check(CompiledCode code, List<FieldUse> uses, FieldRules fieldRules, Warnings warnings) {
        BytecodeType type = code.type();
        for (FieldUse use : uses) {
            MethodModel getter = use.holder().method();
            if (!use.isWrite()
                    || getter == null
                    || getter.isStatic()
                    || getter.isVoid()
                    || !getter.parameterTypes().isEmpty()) {
                continue;
            }
            FieldModel field = fieldRules.field(use.instruction(), type);
            if (field != null
                    && FreezeRules.refusesFill(field)
                    && type.hierarchy().stream().noneMatch(it -> it.has(LazyInit.class))
                    && code.bodies().stream()
                            .anyMatch(body -> body.model() == getter && new LazyGetters(body).fills(field.name()))) {
                warnings.add(FreezeRules.LAZY_GETTER.at(getter, field));
            }
        }
    }

    private boolean fills(String field) {
        InsnList code = method.instructions;
        for (AbstractInsnNode test : code) {
            if (test instanceof JumpInsnNode jump && testsForDefault(jump, field)) {
                int target = code.indexOf(jump.label);
                boolean skipsIfSet = jump.getOpcode() == Opcodes.IFNONNULL || jump.getOpcode() == Opcodes.IFNE;
                if (skipsIfSet
                        ? writes(field, code.indexOf(jump), target)
                        : leaves(jump.label.getPrevious()) && writes(field, target, code.size())) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean testsForDefault(JumpInsnNode jump, String field) {
        if (!Set.of(Opcodes.IFNULL, Opcodes.IFNONNULL, Opcodes.IFEQ, Opcodes.IFNE)
                .contains(jump.getOpcode())) {
            return false;
        }
        return flow.sources(jump, 0).stream()
                .flatMap(source -> source.getOpcode() >= Opcodes.LCMP && source.getOpcode() <= Opcodes.DCMPG
                        ? flow.sources(source, 1).stream()
                        : Stream.of(source))
                .anyMatch(source -> isOwnUse(source, Opcodes.GETFIELD, field));
    }

    private boolean writes(String field, int from, int to) {
        return IntStream.range(from, to).anyMatch(at -> isOwnUse(method.instructions.get(at), Opcodes.PUTFIELD, field));
    }

    private static boolean leaves(AbstractInsnNode last) {
        int opcode = last.getOpcode();
        return opcode == Opcodes.GOTO || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN);
    }

    private boolean isOwnUse(AbstractInsnNode instruction, int opcode, String field) {
        return flow.usesOwnField(instruction, opcode) && ((FieldInsnNode) instruction).name.equals(field);
    }
}

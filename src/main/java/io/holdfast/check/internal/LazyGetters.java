package io.holdfast.check.internal;

import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Warns of a getter that fills a field on first use, which a frozen object would refuse. */
final class LazyGetters {
    private final MethodNode method;
    private final Frame<SourceValue>[] frames;

    private LazyGetters(ClassNode owner, MethodNode method) throws AnalyzerException {
        this.method = method;
        this.frames = new Analyzer<>(new Sources()).analyze(owner.name, method);
    }

    static void check(ClassCode code, List<FieldUse> uses, FieldRules fieldRules, Warnings warnings) {
        BytecodeType type = code.type();
        ClassNode original = null;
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
                    && type.hierarchy().stream().noneMatch(it -> it.has(LazyInit.class))) {
                // Advice stands between the read and its test, so the class is read as the compiler left it.
                original = original != null
                        ? original
                        : Objects.requireNonNullElse(WovenFile.original(type.file()), type.file())
                                .readWithCode();
                if (fills(original, getter.name(), field.name())) {
                    warnings.add(FreezeRules.LAZY_GETTER.at(getter, field));
                }
            }
        }
    }

    private static boolean fills(ClassNode owner, String getter, String field) {
        for (MethodNode method : owner.methods) {
            try {
                if (method.name.equals(getter)
                        && method.desc.startsWith("()")
                        && new LazyGetters(owner, method).fills(field)) {
                    return true;
                }
            } catch (AnalyzerException invalidCode) {
                return false;
            }
        }
        return false;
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
        return sources(jump, 0).stream()
                .flatMap(source -> source.getOpcode() >= Opcodes.LCMP && source.getOpcode() <= Opcodes.DCMPG
                        ? sources(source, 1).stream()
                        : Stream.of(source))
                .anyMatch(source -> isOwnUse(source, Opcodes.GETFIELD, field));
    }

    private boolean writes(String field, int from, int to) {
        return IntStream.range(from, to).anyMatch(at -> isOwnUse(method.instructions.get(at), Opcodes.PUTFIELD, field));
    }

    /** The only value that no instruction has made is {@code this}, since the method has no parameters. */
    private boolean isOwnUse(AbstractInsnNode instruction, int opcode, String field) {
        return instruction.getOpcode() == opcode
                && ((FieldInsnNode) instruction).name.equals(field)
                && sources(instruction, opcode == Opcodes.PUTFIELD ? 1 : 0).isEmpty();
    }

    private static boolean leaves(AbstractInsnNode last) {
        int opcode = last.getOpcode();
        return opcode == Opcodes.GOTO || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN);
    }

    private Set<AbstractInsnNode> sources(AbstractInsnNode instruction, int depth) {
        Frame<SourceValue> frame = frames[method.instructions.indexOf(instruction)];
        return frame == null ? Set.of(instruction) : frame.getStack(frame.getStackSize() - 1 - depth).insns;
    }

    /** Follows a value through local variables. */
    private static final class Sources extends SourceInterpreter {
        Sources() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }
    }
}

package io.holdfast.tool.code;

import io.holdfast.internal.model.MethodModel;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Where the operands in one method come from. It follows values through local variables, casts and null checks. */
public final class DataFlow {
    /** The source of a value that the method was given. It is in no method's code. */
    public static final class Given extends InsnNode {
        public final boolean isThis;

        /** The local variable that it arrives in. */
        public final int local;

        Given(boolean isThis, int local) {
            super(Opcodes.NOP);
            this.local = local;
            this.isThis = isThis;
        }
    }

    private final MethodNode method;
    private final Frame<SourceValue> @Nullable [] frames;

    DataFlow(String owner, MethodNode method) {
        this.method = method;
        this.frames = analyze(owner, method);
    }

    /** The instructions that can have made an operand. The last operand has depth 0. Unreachable code has none. */
    public Set<AbstractInsnNode> sources(AbstractInsnNode instruction, int depth) {
        Frame<SourceValue> frame = frames == null ? null : frames[method.instructions.indexOf(instruction)];
        return frame == null ? Set.of() : frame.getStack(frame.getStackSize() - 1 - depth).insns;
    }

    /** The sources of all of a call's operands, its receiver included unless that is being constructed. */
    public Stream<AbstractInsnNode> operandsOf(MethodInsnNode call) {
        boolean hasReceiver = call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals(MethodModel.CONSTRUCTOR);
        return IntStream.range(0, Type.getArgumentTypes(call.desc).length + (hasReceiver ? 1 : 0))
                .boxed()
                .flatMap(depth -> sources(call, depth).stream());
    }

    /** The sources of the object that a call is made on. A static call has none. */
    public Set<AbstractInsnNode> receiversOf(MethodInsnNode call) {
        return call.getOpcode() == Opcodes.INVOKESTATIC
                ? Set.of()
                : sources(call, Type.getArgumentTypes(call.desc).length);
    }

    /** Tells whether an operand is always the object that the method runs on. */
    public boolean isThis(AbstractInsnNode instruction, int depth) {
        Set<AbstractInsnNode> sources = sources(instruction, depth);
        return !sources.isEmpty() && sources.stream().allMatch(source -> source instanceof Given given && given.isThis);
    }

    /** Tells whether an instruction reads or writes a field of the object that the method runs on. */
    public boolean usesOwnField(AbstractInsnNode instruction, int opcode) {
        return instruction.getOpcode() == opcode && isThis(instruction, opcode == Opcodes.PUTFIELD ? 1 : 0);
    }

    /** Tells whether a source is the object that the method runs on, or the one around an inner class. */
    public static boolean isThisOrOuter(AbstractInsnNode source) {
        return (source instanceof Given given && given.isThis)
                || (source instanceof FieldInsnNode read && read.name.startsWith("this$"));
    }

    public static boolean isParameter(AbstractInsnNode source) {
        return source instanceof Given given && !given.isThis;
    }

    private static Frame<SourceValue> @Nullable [] analyze(String owner, MethodNode method) {
        try {
            return new Analyzer<>(new Sources()).analyze(owner, method);
        } catch (AnalyzerException invalidCode) {
            return null;
        }
    }

    private static final class Sources extends SourceInterpreter {
        Sources() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            return new SourceValue(type.getSize(), new Given(isInstanceMethod && local == 0, local));
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            return instruction.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(instruction, value);
        }

        @Override
        public SourceValue naryOperation(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            boolean passesOn = instruction instanceof MethodInsnNode call
                    && call.getOpcode() == Opcodes.INVOKESTATIC
                    && (call.name.equals("requireNonNull") || call.name.equals("checkNotNull"))
                    && call.desc.startsWith("(Ljava/lang/Object;")
                    && call.desc.endsWith(")Ljava/lang/Object;");
            return passesOn ? values.get(0) : super.naryOperation(instruction, values);
        }
    }
}

package io.holdfast.tool.code;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Follows a few references through locals and the stack. Where paths disagree about a value, nothing is known of it. */
final class ValueOrigins extends BasicInterpreter {
    // Values are equal if their types are, and no class can have a dot in its internal name.
    /** The object that the method runs on, which is also the first parameter of a moved body. */
    static final BasicValue THIS = new BasicValue(Type.getObjectType(".this"));

    /** An array that this method made, as for variable arguments. */
    static final BasicValue NEW_ARRAY = new BasicValue(Type.getObjectType(".array"));

    private final Map<LabelNode, BasicValue> byHandler = new HashMap<>();

    ValueOrigins() {
        super(Opcodes.ASM9);
    }

    /** The exception that a handler receives. Entries that lead to the same code share it. */
    BasicValue caughtBy(TryCatchBlockNode handler) {
        int number = byHandler.size();
        return byHandler.computeIfAbsent(
                handler.handler, code -> new BasicValue(Type.getObjectType(".caught" + number)));
    }

    /** An operand of the instruction that the frame precedes. The last one has depth 0. */
    static BasicValue operand(Frame<BasicValue> frame, int depth) {
        return frame.getStack(frame.getStackSize() - 1 - depth);
    }

    /** The binary name of the class of an object that this method made, or null for any other value. */
    static @Nullable String createdClass(BasicValue value) {
        Type type = value.getType();
        return type == null
                        || value.equals(BasicValue.REFERENCE_VALUE)
                        || type.getInternalName().startsWith(".")
                ? null
                : type.getClassName();
    }

    @Override
    public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return local == 0 && type.getSort() == Type.OBJECT ? THIS : newValue(type);
    }

    @Override
    public BasicValue newExceptionValue(TryCatchBlockNode handler, Frame<BasicValue> frame, Type type) {
        return caughtBy(handler);
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        return instruction.getOpcode() == Opcodes.NEW
                ? new BasicValue(Type.getObjectType(((TypeInsnNode) instruction).desc))
                : super.newOperation(instruction);
    }

    @Override
    public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value) throws AnalyzerException {
        return switch (instruction.getOpcode()) {
            case Opcodes.CHECKCAST -> value;
            case Opcodes.NEWARRAY, Opcodes.ANEWARRAY -> NEW_ARRAY;
            default -> super.unaryOperation(instruction, value);
        };
    }
}

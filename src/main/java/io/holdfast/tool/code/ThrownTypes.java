package io.holdfast.tool.code;

import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.ClassFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * What an instruction can throw, by binary name and including subclasses.
 *
 * <p>If everything could throw, {@code try { super.close(); } catch ...} would be a finding. So running out of memory
 * and failures of linkage are left out. So is what weaving adds: an advised instruction throws what it did before
 * weaving, which keeps the verdict the same.
 */
final class ThrownTypes {
    static final String ANYTHING = Throwable.class.getName();

    private static final List<String> UNCHECKED = List.of(RuntimeException.class.getName(), Error.class.getName());
    private static final List<String> NULL = List.of(NullPointerException.class.getName());
    private static final List<String> BAD_ELEMENT = List.of(
            NullPointerException.class.getName(),
            ArrayIndexOutOfBoundsException.class.getName(),
            ArrayStoreException.class.getName());
    private static final Set<String> BOXES = Set.of(
            "java/lang/Boolean",
            "java/lang/Byte",
            "java/lang/Character",
            "java/lang/Short",
            "java/lang/Integer",
            "java/lang/Long",
            "java/lang/Float",
            "java/lang/Double");

    private final ClassCode code;
    private final FieldRules fieldRules;

    ThrownTypes(ClassCode code, FieldRules fieldRules) {
        this.code = code;
        this.fieldRules = fieldRules;
    }

    List<String> at(AbstractInsnNode instruction, Frame<BasicValue> frame) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
            // Moved code takes this, and then the target of its instruction.
            int arguments = Type.getArgumentCount(call.desc);
            return byCall(call, opcode != Opcodes.INVOKESTATIC || arguments < 2 || isThis(frame, arguments - 2));
        }
        if (instruction instanceof FieldInsnNode field) {
            return byField(field, !hasTarget(field) || isThis(frame, opcode == Opcodes.PUTFIELD ? 1 : 0));
        }
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return ClassCode.makesLambda(dynamic) ? List.of() : UNCHECKED;
        }
        if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
            return BAD_ELEMENT;
        }
        if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
            return ValueOrigins.operand(frame, 2).equals(ValueOrigins.NEW_ARRAY) ? List.of() : BAD_ELEMENT;
        }
        return switch (opcode) {
            case Opcodes.ATHROW -> {
                String created = ValueOrigins.createdClass(ValueOrigins.operand(frame, 0));
                yield List.of(created == null ? ANYTHING : created);
            }
            case Opcodes.CHECKCAST -> isThis(frame, 0) ? List.of() : List.of(ClassCastException.class.getName());
            case Opcodes.ARRAYLENGTH, Opcodes.MONITORENTER -> isThis(frame, 0) ? List.of() : NULL;
            case Opcodes.IDIV, Opcodes.IREM, Opcodes.LDIV, Opcodes.LREM ->
                followsConstant(instruction) ? List.of() : List.of(ArithmeticException.class.getName());
            case Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY ->
                followsConstant(instruction) ? List.of() : List.of(NegativeArraySizeException.class.getName());
            default -> List.of();
        };
    }

    private List<String> byField(FieldInsnNode field, boolean onThis) {
        if (fieldRules.isAdvised(field, code.type())) {
            return UNCHECKED;
        }
        return onThis || !hasTarget(field) ? List.of() : NULL;
    }

    private List<String> byCall(MethodInsnNode call, boolean movedOnThis) {
        if (!ClassCode.isWeaverMade(call)) {
            return isBoxing(call) ? List.of() : declaredBy(call);
        }
        List<String> thrown = new ArrayList<>();
        for (MethodNode moved : code.movedBehind(call)) {
            for (AbstractInsnNode instruction : moved.instructions) {
                if (instruction instanceof FieldInsnNode field) {
                    thrown.addAll(byField(field, movedOnThis));
                } else if (instruction instanceof MethodInsnNode inner) {
                    thrown.addAll(byCall(inner, movedOnThis));
                }
            }
        }
        return thrown;
    }

    private List<String> declaredBy(MethodInsnNode call) {
        TypeModel owner = code.type().types().find(ClassFile.binaryName(call.owner));
        List<TypeModel> hierarchy = owner == null ? List.of() : owner.hierarchy();
        for (TypeModel type : hierarchy) {
            BytecodeType.Declaration callee = ((BytecodeType) type).declaration(call.name, call.desc);
            if (callee != null) {
                List<String> thrown = new ArrayList<>(UNCHECKED);
                thrown.addAll(callee.exceptions());
                return thrown;
            }
        }
        return List.of(ANYTHING);
    }

    private static boolean isThis(Frame<BasicValue> frame, int depth) {
        return ValueOrigins.operand(frame, depth).equals(ValueOrigins.THIS);
    }

    private static boolean hasTarget(FieldInsnNode field) {
        return field.getOpcode() == Opcodes.GETFIELD || field.getOpcode() == Opcodes.PUTFIELD;
    }

    private static boolean isBoxing(MethodInsnNode call) {
        return call.name.equals("valueOf") && BOXES.contains(call.owner) && !call.desc.startsWith("(L");
    }

    private static boolean followsConstant(AbstractInsnNode instruction) {
        int previous = instruction.getPrevious().getOpcode();
        return previous >= Opcodes.ICONST_M1 && previous <= Opcodes.LDC;
    }
}

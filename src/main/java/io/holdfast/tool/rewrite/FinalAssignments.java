package io.holdfast.tool.rewrite;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import io.holdfast.freeze.internal.ConstructorFreeze;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.collection.CollectionField;
import io.holdfast.tool.code.FinalAdvice;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Has a constructor assign the values that advice would otherwise put into its final fields by reflection, to which the
 * JVM objects from JDK 26 on. No aspect can do that: see {@code final-write} among the workarounds for ajc.
 *
 * <p>The user's own assignment stays. A second one stands exactly where the advice did, so nothing that the constructor
 * can observe changes. The new code has no jumps, and so leaves the stack maps as they are.
 */
public final class FinalAssignments {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type STRING = Type.getType(String.class);
    private static final Type FREEZE = Type.getType(ConstructorFreeze.class);

    /** The most operands that the new code has on the stack. */
    private static final int STACK = 5;

    private FinalAssignments() {}

    /** Changes a class that ajc has woven, and tells whether there was anything to change. */
    public static boolean addTo(ClassNode woven) {
        List<FieldNode> replaceable =
                woven.fields.stream().filter(FinalAssignments::mayBeReplaced).toList();
        boolean changed = false;
        for (MethodNode method : woven.methods) {
            for (AbstractInsnNode step : method.instructions.toArray()) {
                FinalAdvice advice = FinalAdvice.calledBy(step);
                if (advice == null) {
                    continue;
                }
                FieldInsnNode write = advice.write();
                if (write != null) {
                    replace(advice, assignCopy(advice, write), method);
                    changed = true;
                } else if (method.name.equals("<init>") && !replaceable.isEmpty()) {
                    passTest(advice, method);
                    replace(advice, assignFrozen(advice.target(), woven.name, replaceable), method);
                    changed = true;
                }
            }
        }
        return changed;
    }

    private static boolean mayBeReplaced(FieldNode field) {
        return Modifier.isFinal(field.access)
                && (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == 0
                && !has(field, Shallow.class)
                && !has(field, Mutable.class)
                && FreezeRules.mayBeReplaced(Type.getType(field.desc).getClassName(), has(field, Defensive.class));
    }

    private static boolean has(FieldNode field, Class<?> annotation) {
        return Stream.ofNullable(field.visibleAnnotations)
                .flatMap(List::stream)
                .anyMatch(found -> found.desc.equals(Type.getDescriptor(annotation)));
    }

    /** {@code target.field = CollectionField.toHoldInFinal(target, value, joinPoint)} */
    private static MethodNode assignCopy(FinalAdvice advice, FieldInsnNode write) {
        MethodNode code = new MethodNode();
        code.visitVarInsn(Opcodes.ALOAD, advice.target().var);
        advice.operands().forEach(operand -> operand.accept(code));
        call(
                code,
                Opcodes.INVOKESTATIC,
                Type.getType(CollectionField.class),
                "toHoldInFinal",
                OBJECT,
                OBJECT,
                OBJECT,
                Type.getType(JoinPoint.StaticPart.class));
        assign(code, write.owner, write.name, write.desc);
        return code;
    }

    /**
     * Leaves the result of the advice's test on the stack, in the place of the jump over the advice. Coverage tools would
     * count that jump as a branch of the user's.
     */
    private static void passTest(FinalAdvice advice, MethodNode method) {
        if (advice.aspect().getPrevious() instanceof JumpInsnNode jump
                && jump.getOpcode() == Opcodes.IFEQ
                && jump.label == advice.call().getNext()) {
            method.instructions.remove(jump);
        } else {
            method.instructions.insertBefore(advice.aspect(), new InsnNode(Opcodes.ICONST_1));
        }
    }

    /** The code that {@link ConstructorFreeze} shows, after its first argument. */
    private static MethodNode assignFrozen(VarInsnNode created, String owner, List<FieldNode> fields) {
        String separator = ConstructorFreeze.SEPARATOR;
        MethodNode code = new MethodNode();
        created.accept(code);
        code.visitLdcInsn(Type.getObjectType(owner));
        code.visitLdcInsn(
                fields.stream().map(field -> field.name).collect(Collectors.joining(separator, separator, separator)));
        call(
                code,
                Opcodes.INVOKESTATIC,
                FREEZE,
                "begin",
                FREEZE,
                Type.BOOLEAN_TYPE,
                OBJECT,
                Type.getType(Class.class),
                STRING);
        for (FieldNode field : fields) {
            code.visitInsn(Opcodes.DUP);
            created.accept(code);
            code.visitInsn(Opcodes.SWAP);
            code.visitLdcInsn(field.name);
            created.accept(code);
            code.visitFieldInsn(Opcodes.GETFIELD, owner, field.name, field.desc);
            call(code, Opcodes.INVOKEVIRTUAL, FREEZE, "valueOf", OBJECT, STRING, OBJECT);
            assign(code, owner, field.name, field.desc);
        }
        call(code, Opcodes.INVOKEVIRTUAL, FREEZE, "end", Type.BOOLEAN_TYPE);
        code.visitInsn(Opcodes.POP);
        return code;
    }

    private static void call(MethodNode code, int opcode, Type owner, String name, Type result, Type... parameters) {
        code.visitMethodInsn(
                opcode, owner.getInternalName(), name, Type.getMethodDescriptor(result, parameters), false);
    }

    private static void assign(MethodNode code, String owner, String field, String descriptor) {
        code.visitTypeInsn(Opcodes.CHECKCAST, Type.getType(descriptor).getInternalName());
        code.visitFieldInsn(Opcodes.PUTFIELD, owner, field, descriptor);
    }

    private static void replace(FinalAdvice advice, MethodNode code, MethodNode method) {
        method.instructions.insertBefore(advice.call(), code.instructions);
        method.instructions.remove(advice.aspect());
        advice.operands().forEach(method.instructions::remove);
        method.instructions.remove(advice.call());
        method.maxStack += STACK;
    }
}

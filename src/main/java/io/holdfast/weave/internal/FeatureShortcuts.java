package io.holdfast.weave.internal;

import io.holdfast.cache.Lazy;
import io.holdfast.cache.internal.Memos;
import io.holdfast.call.internal.RedirectRules;
import io.holdfast.call.internal.RedirectSite;
import io.holdfast.field.internal.Claims;
import io.holdfast.field.internal.MonotonicWrites;
import io.holdfast.field.internal.WriteOnceField;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.known.Facts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.KeptResult;
import io.holdfast.store.Stored;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The shortcuts for single features. Each gives a call that advice makes something which only code in the class has at
 * hand, and leaves the advice's own way for every other case.
 */
final class FeatureShortcuts {
    private static final String RESULT = Type.getInternalName(KeptResult.class);
    private static final String OBJECT = Type.getDescriptor(Object.class);
    private static final String CONDITION = "ajc$condition";

    private final ClassNode node;
    private final JoinPointConstants points;
    private final Knowledge knowledge;
    private final Set<Point> lazy = new HashSet<>();

    private FeatureShortcuts(ClassNode node, JoinPointConstants points, Knowledge knowledge) {
        this.node = node;
        this.points = points;
        this.knowledge = knowledge;
    }

    /** Gives the join points of the methods that now have a field for their result. */
    static Set<Point> apply(ClassNode node, List<MethodNode> woven, JoinPointConstants points, Knowledge knowledge) {
        FeatureShortcuts shortcuts = new FeatureShortcuts(node, points, knowledge);
        boolean staticRules = node.fields.stream()
                .filter(field -> Modifier.isStatic(field.access) && field.visibleAnnotations != null)
                .flatMap(field -> field.visibleAnnotations.stream())
                .anyMatch(annotation ->
                        Names.isHoldfast(Type.getType(annotation.desc).getClassName()));
        for (MethodNode method : woven) {
            if (!staticRules) {
                dropCalls(method, "beginClass");
                dropCalls(method, "endClass");
            }
            if (AdviceCopies.isCopy(method)) {
                Instructions.callsIn(method, Memos.class, "kept").forEach(call -> shortcuts.keepInField(call, method));
                Instructions.callsIn(method, WriteOnceField.class, "claim")
                        .forEach(call -> shortcuts.readBeforeClaim(call, method));
                Instructions.callsIn(method, MonotonicWrites.class, "checkWhole")
                        .forEach(call -> shortcuts.readBeforeCheck(call, method));
            }
            Instructions.callsIn(method, RedirectSite.class, "isOn")
                    .forEach(call -> shortcuts.readCondition(call, method));
        }
        return shortcuts.lazy;
    }

    /** Only a rule on a static field asks whether its class is being initialized. */
    private static void dropCalls(MethodNode method, String name) {
        for (MethodInsnNode call : Instructions.callsIn(method, Construction.class, name)) {
            if (JoinPointConstants.isRead(call.getPrevious())) {
                method.instructions.remove(call.getPrevious());
                method.instructions.remove(call);
            }
        }
    }

    /** Gives a {@link Lazy} method a field, and starts its advice with the hit. */
    private void keepInField(MethodInsnNode kept, MethodNode advice) {
        Point point = points.operandOf(kept, 2);
        MethodNode method = point == null ? null : knowledge.codeOf(point);
        if (point == null
                || method == null
                || (node.access & (Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM)) != 0
                || Stream.ofNullable(method.visibleAnnotations)
                        .flatMap(List::stream)
                        .noneMatch(annotation -> annotation.desc.equals(Type.getDescriptor(Lazy.class)))) {
            return;
        }
        String field = KnownClass.RESULT_FIELD + point.id();
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT | Opcodes.ACC_VOLATILE | Opcodes.ACC_SYNTHETIC;
        // Spring Data would map the field although it is synthetic and transient.
        node.visitField(access, field, "L" + RESULT + ";", null, null)
                .visitAnnotation("Lorg/springframework/data/annotation/Transient;", true);
        MethodNode hit = new MethodNode();
        Label miss = new Label();
        hit.visitVarInsn(Opcodes.ALOAD, 0);
        hit.visitFieldInsn(Opcodes.GETFIELD, node.name, field, "L" + RESULT + ";");
        hit.visitInsn(Opcodes.DUP);
        hit.visitJumpInsn(Opcodes.IFNULL, miss);
        hit.visitInsn(Opcodes.DUP);
        hit.visitFieldInsn(Opcodes.GETFIELD, RESULT, "owner", OBJECT);
        hit.visitVarInsn(Opcodes.ALOAD, 0);
        hit.visitJumpInsn(Opcodes.IF_ACMPNE, miss);
        hit.visitFieldInsn(Opcodes.GETFIELD, RESULT, "value", OBJECT);
        hit.visitInsn(Opcodes.ARETURN);
        hit.visitLabel(miss);
        hit.visitInsn(Opcodes.POP);
        advice.instructions.insert(hit.instructions);
        lazy.add(point);
    }

    /** Passes the value of a {@link WriteOnce} field along, which the run time would have to read by reflection. */
    private void readBeforeClaim(MethodInsnNode claim, MethodNode advice) {
        FieldModel field = plainFieldAt(claim, Facts.ALLOW_SAME | Facts.IGNORE_NULL);
        if (field == null) {
            return;
        }
        // Without those options the new value does not matter.
        if (Type.getArgumentCount(claim.desc) > 2) {
            advice.instructions.insertBefore(claim, new InsnNode(Opcodes.POP));
            claim.desc = claim.desc.replace(OBJECT + ")", ")");
        }
        passValue(field, claim, advice);
        claim.owner = Type.getInternalName(Claims.class);
        claim.name = "claimOver";
    }

    /** The same for a {@link Monotonic} field. */
    private void readBeforeCheck(MethodInsnNode check, MethodNode advice) {
        FieldModel field = plainFieldAt(check, Facts.STEPPED);
        if (field != null) {
            passValue(field, check, advice);
            check.name = "checkOver";
        }
    }

    /**
     * The field that a call is about, if it is an instance field of this class that holds its own value and lacks these
     * facts.
     */
    private @Nullable FieldModel plainFieldAt(MethodInsnNode call, int facts) {
        Point point = points.operandOf(call, Type.getArgumentCount(call.desc));
        FieldModel field = point == null ? null : knowledge.ownFieldOf(point);
        return field == null
                        || field.isStatic()
                        || field.has(Stored.class)
                        || List.of("float", "double").contains(field.type())
                        || (knowledge.factsOf(field) & facts) != 0
                ? null
                : field;
    }

    /**
     * Adds the field's value, as an object or a long, to the arguments of a call whose last one is the field's owner.
     */
    private void passValue(FieldModel field, MethodInsnNode call, MethodNode advice) {
        MethodNode code = new MethodNode();
        code.visitInsn(Opcodes.DUP);
        read(field, code);
        boolean whole = Names.isPrimitive(field.type());
        if (whole && !field.type().equals("long")) {
            code.visitInsn(Opcodes.I2L);
        }
        advice.instructions.insertBefore(call, code.instructions);
        call.desc = call.desc.replace(")", (whole ? "J" : OBJECT) + ")");
    }

    /** Reads the condition of a {@link Redirect} directly, if the class itself declares it and keeps it in no store. */
    private void readCondition(MethodInsnNode isOn, MethodNode caller) {
        Point point = points.operandOf(isOn, 2);
        MethodModel method = point == null ? null : knowledge.methodOf(point);
        Element condition = method == null ? null : RedirectRules.conditionOf(method);
        if (point == null
                || method == null
                || condition == null
                || condition.home() != method.owner()
                || condition.has(Stored.class)) {
            return;
        }
        MethodNode code = Instructions.addHelper(node, CONDITION + point.id(), isOn.desc);
        Label known = new Label();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        Instructions.call(code, KnownPoint.class, "hasFacts");
        code.visitJumpInsn(Opcodes.IFNE, known);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        isOn.accept(code);
        code.visitInsn(Opcodes.IRETURN);
        code.visitLabel(known);
        if (!condition.isStatic()) {
            code.visitVarInsn(Opcodes.ALOAD, 1);
        }
        read(condition, code);
        code.visitInsn(Opcodes.IRETURN);
        caller.instructions.set(isOn, Instructions.callOf(node, code));
    }

    /** Reads a field or calls a boolean method of this class. Unless that is static, the object is on the stack. */
    private void read(Element member, MethodNode code) {
        if (!member.isStatic()) {
            code.visitTypeInsn(Opcodes.CHECKCAST, node.name);
        }
        if (member instanceof MethodModel) {
            int virtual = member.isPrivate() ? Opcodes.INVOKESPECIAL : Opcodes.INVOKEVIRTUAL;
            code.visitMethodInsn(
                    member.isStatic() ? Opcodes.INVOKESTATIC : virtual, node.name, member.name(), "()Z", false);
        } else {
            FieldNode field = node.fields.stream()
                    .filter(any -> any.name.equals(member.name()))
                    .findFirst()
                    .orElseThrow();
            code.visitFieldInsn(
                    member.isStatic() ? Opcodes.GETSTATIC : Opcodes.GETFIELD, node.name, field.name, field.desc);
        }
    }
}

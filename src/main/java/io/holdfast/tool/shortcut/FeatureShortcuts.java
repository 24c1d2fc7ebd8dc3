package io.holdfast.tool.shortcut;

import io.holdfast.cache.Lazy;
import io.holdfast.call.internal.RedirectRules;
import io.holdfast.internal.known.KeptResult;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.reactive.internal.ReactiveRules;
import io.holdfast.store.Stored;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The shortcuts for single features. Each uses something that only code inside the class has at hand, such as a direct
 * read of a private field, and falls back on the advice's usual call in every other case.
 */
final class FeatureShortcuts {
    private static final String RESULT = Type.getInternalName(KeptResult.class);
    private static final String CONDITION = "ajc$condition";

    /** What a constructor's advice calls, and the overload that spares it the look-up of the object's class. */
    private static final Map<LibraryMember, LibraryMember> WITH_KNOWN_CLASS = Map.of(
            LibraryMember.VERIFY, LibraryMember.VERIFY_KNOWN,
            LibraryMember.BEGIN_OBJECT, LibraryMember.BEGIN_OBJECT_KNOWN,
            LibraryMember.FREEZE, LibraryMember.FREEZE_KNOWN);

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
                dropCalls(method, LibraryMember.BEGIN_CLASS);
                dropCalls(method, LibraryMember.END_CLASS);
            }
            if (AdviceCopies.isCopy(method)) {
                LibraryMember.FIND_RESULT.callsIn(method).forEach(call -> shortcuts.keepInField(call, method));
            }
            LibraryMember.IS_REDIRECTED.callsIn(method).forEach(call -> shortcuts.readCondition(call, method));
            WITH_KNOWN_CLASS.forEach((plain, known) -> shortcuts.passKnownClass(method, plain, known));
        }
        return shortcuts.lazy;
    }

    /** Drops the calls that track the class's initialization. Only a rule on a static field needs them. */
    private static void dropCalls(MethodNode method, LibraryMember called) {
        for (MethodInsnNode call : called.callsIn(method)) {
            if (JoinPointConstants.isRead(call.getPrevious())) {
                method.instructions.remove(call.getPrevious());
                method.instructions.remove(call);
            }
        }
    }

    private void passKnownClass(MethodNode method, LibraryMember plain, LibraryMember known) {
        for (MethodInsnNode call : plain.callsIn(method)) {
            MethodNode code = new MethodNode();
            points.readOfClass().accept(code);
            known.addTo(code);
            if (!known.descriptor.endsWith(")V")) {
                code.visitInsn(Opcodes.POP);
            }
            method.instructions.insertBefore(call, code.instructions);
            method.instructions.remove(call);
        }
    }

    /**
     * Gives a {@link Lazy} method a field for its result, and makes its advice start by returning that result, if any.
     */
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
        LibraryMember.RESULT_OWNER.addTo(hit);
        hit.visitVarInsn(Opcodes.ALOAD, 0);
        hit.visitJumpInsn(Opcodes.IF_ACMPNE, miss);
        LibraryMember.RESULT_VALUE.addTo(hit);
        hit.visitInsn(Opcodes.ARETURN);
        hit.visitLabel(miss);
        hit.visitInsn(Opcodes.POP);
        advice.instructions.insert(hit.instructions);
        lazy.add(point);
    }

    /**
     * Reads the condition of a {@code @Redirect} directly, if the class itself declares it, and it is neither kept in a
     * store nor an input of computed methods.
     */
    private void readCondition(MethodInsnNode isOn, MethodNode caller) {
        Point point = points.operandOf(isOn, 2);
        MethodModel method = point == null ? null : knowledge.methodOf(point);
        Element condition = method == null ? null : RedirectRules.conditionOf(method);
        if (point == null
                || method == null
                || condition == null
                || condition.home() != method.owner()
                || condition.has(Stored.class)
                || (condition instanceof FieldModel field && ReactiveRules.isInput(field))) {
            return;
        }
        MethodNode code = Instructions.addHelper(node, CONDITION + point.id(), isOn.desc);
        Label known = new Label();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        LibraryMember.HAS_FACTS.addTo(code);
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

    /** Reads a boolean field or calls a boolean method of this class. Unless that is static, the object is on the stack. */
    private void read(Element member, MethodNode code) {
        if (!member.isStatic()) {
            code.visitTypeInsn(Opcodes.CHECKCAST, node.name);
        }
        if (member instanceof MethodModel) {
            int virtual = member.isPrivate() ? Opcodes.INVOKESPECIAL : Opcodes.INVOKEVIRTUAL;
            code.visitMethodInsn(
                    member.isStatic() ? Opcodes.INVOKESTATIC : virtual, node.name, member.name(), "()Z", false);
        } else {
            code.visitFieldInsn(
                    member.isStatic() ? Opcodes.GETSTATIC : Opcodes.GETFIELD, node.name, member.name(), "Z");
        }
    }
}

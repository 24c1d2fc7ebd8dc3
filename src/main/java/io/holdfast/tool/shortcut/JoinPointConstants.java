package io.holdfast.tool.shortcut;

import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.tool.rewrite.Code;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Replaces the join points that ajc builds in a class's static initializer with {@link KnownPoint}s in final fields,
 * and has the class publish its {@link KnownClass} before any code of its own runs.
 */
final class JoinPointConstants {
    /**
     * The field for the {@link KnownClass}. The run time takes any field that starts like this for a sign of weaving.
     */
    static final String CLASS_FIELD = "ajc$tjp";

    private static final String POINT_FIELD = "ajc$tjp_";
    private static final String SET_UP = "ajc$preClinit";
    private static final String FACTORY = "org/aspectj/runtime/reflect/Factory";
    private static final String POINT = Type.getDescriptor(KnownPoint.class);
    private static final String KNOWN_CLASS = Type.getDescriptor(KnownClass.class);

    private final ClassNode node;
    private final Map<String, Point> points = new LinkedHashMap<>();

    /** Takes ajc's code for the join points out of the class. */
    JoinPointConstants(ClassNode node) {
        this.node = node;
        for (MethodNode method : node.methods) {
            if (method.name.startsWith(SET_UP) || method.name.equals(Code.STATIC_INITIALIZER)) {
                extract(method);
            }
        }
        node.methods.removeIf(method -> method.name.startsWith(SET_UP));
        node.fields.removeIf(field -> field.name.startsWith(POINT_FIELD));
    }

    static boolean isRead(AbstractInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.GETSTATIC
                && ((FieldInsnNode) instruction).name.startsWith(POINT_FIELD);
    }

    /** A class without join points has no static initializer of ajc's, and gets none here. */
    boolean isEmpty() {
        return points.isEmpty();
    }

    /** The join point among the last {@code count} operands of a call, or null. */
    @Nullable
    Point operandOf(MethodInsnNode call, int count) {
        return Instructions.operands(call, count).stream()
                .map(operand -> operand.get(0))
                .filter(JoinPointConstants::isRead)
                .map(read -> points.get(((FieldInsnNode) read).name))
                .findFirst()
                .orElse(null);
    }

    FieldInsnNode readOfClass() {
        return new FieldInsnNode(Opcodes.GETSTATIC, node.name, CLASS_FIELD, KNOWN_CLASS);
    }

    /**
     * Adds the fields and their code, for the join points that are still in use.
     *
     * @param lazy those whose methods have a field for their result
     */
    void write(Knowledge knowledge, int checksum, int fingerprint, Set<Point> lazy) {
        MethodNode code = new MethodNode();
        LibraryMember.LOOKUP.addTo(code);
        Instructions.push(code, knowledge.classFacts());
        code.visitLdcInsn(checksum);
        code.visitLdcInsn(fingerprint);
        LibraryMember.DESCRIBE_CLASS.addTo(code);
        assign(code, CLASS_FIELD, KNOWN_CLASS);
        knowledge.fieldFacts().forEach((name, facts) -> {
            readOfClass().accept(code);
            code.visitLdcInsn(name);
            Instructions.push(code, facts);
            LibraryMember.ADD_FIELD.addTo(code);
        });
        for (Point point : usedPoints()) {
            readOfClass().accept(code);
            Instructions.push(code, point.id());
            Instructions.push(code, point.kind());
            Instructions.push(code, knowledge.factsOf(point));
            Instructions.push(code, point.name());
            Instructions.push(code, point.types());
            Instructions.push(code, point.returns());
            if (lazy.contains(point)) {
                LibraryMember.LOOKUP.addTo(code);
            }
            (lazy.contains(point) ? LibraryMember.ADD_LAZY_POINT : LibraryMember.ADD_POINT).addTo(code);
            assign(code, point.field(), POINT);
        }
        readOfClass().accept(code);
        LibraryMember.PUBLISH_CLASS.addTo(code);
        node.methods.stream()
                .filter(method -> method.name.equals(Code.STATIC_INITIALIZER))
                .findFirst()
                .orElseThrow()
                .instructions
                .insert(code.instructions);
    }

    private List<Point> usedPoints() {
        Set<String> used = new HashSet<>();
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FieldInsnNode read && isRead(read)) {
                    used.add(read.name);
                    read.desc = POINT;
                }
            }
        }
        return points.values().stream()
                .filter(point -> used.contains(point.field()))
                .toList();
    }

    private void assign(MethodNode code, String field, String descriptor) {
        int access = Modifier.isInterface(node.access) ? Opcodes.ACC_PUBLIC : Opcodes.ACC_PRIVATE;
        node.visitField(
                access | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, field, descriptor, null, null);
        code.visitFieldInsn(Opcodes.PUTSTATIC, node.name, field, descriptor);
    }

    /**
     * Removes ajc's code for the join points from a method, and notes what it described. That code makes a factory, and
     * then for each join point passes it some strings and assigns the result to a field.
     */
    private void extract(MethodNode method) {
        List<AbstractInsnNode> pending = null;
        List<String> texts = new ArrayList<>();
        for (AbstractInsnNode step : method.instructions.toArray()) {
            if (step instanceof MethodInsnNode call && call.name.startsWith(SET_UP)) {
                method.instructions.remove(call);
            } else if (pending == null && step instanceof TypeInsnNode created && created.desc.equals(FACTORY)) {
                pending = new ArrayList<>(List.of(step));
            } else if (pending != null && step.getOpcode() >= 0) {
                pending.add(step);
                if (step instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                    texts.add(text);
                } else if (step.getOpcode() == Opcodes.ASTORE) {
                    texts.clear();
                } else if (step instanceof FieldInsnNode write
                        && write.getOpcode() == Opcodes.PUTSTATIC
                        && write.name.startsWith(POINT_FIELD)) {
                    points.put(write.name, Point.of(write.name, points.size(), texts, node));
                    pending.forEach(method.instructions::remove);
                    pending.clear();
                    texts.clear();
                }
            }
        }
    }
}

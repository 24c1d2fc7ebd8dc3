package io.holdfast.tool.shortcut;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.FieldUse;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lets Ebean's enhancer find the uses of an entity's fields. It rewrites them only in instance methods, and around advice
 * moves them into static ones. This moves each on into a private instance method.
 */
final class EntityFields {
    private static final Pattern MAPPED =
            Pattern.compile("L(jakarta|javax)/persistence/(Entity|Embeddable|MappedSuperclass);|Lio/ebean/.*");

    private final ClassNode node;
    private final Map<String, MethodNode> accessors = new HashMap<>();

    private EntityFields(ClassNode node) {
        this.node = node;
    }

    static void apply(ClassNode node, List<MethodNode> woven) {
        if (Stream.ofNullable(node.visibleAnnotations)
                .flatMap(List::stream)
                .anyMatch(annotation -> MAPPED.matcher(annotation.desc).matches())) {
            EntityFields fields = new EntityFields(node);
            woven.stream()
                    .filter(method -> Modifier.isStatic(method.access) && Names.isWeaverMade(method.name))
                    .forEach(fields::moveOutOf);
        }
    }

    private void moveOutOf(MethodNode method) {
        for (AbstractInsnNode step : method.instructions.toArray()) {
            if (step instanceof FieldInsnNode use
                    && use.getOpcode() >= Opcodes.GETFIELD
                    && use.owner.equals(node.name)
                    && !Names.isWeaverMade(use.name)) {
                MethodNode accessor = accessors.computeIfAbsent(use.getOpcode() + use.name, first -> add(use));
                method.instructions.set(
                        use, new MethodInsnNode(Opcodes.INVOKESPECIAL, node.name, accessor.name, accessor.desc, false));
            }
        }
    }

    private MethodNode add(FieldInsnNode use) {
        Type value = Type.getType(use.desc);
        boolean write = FieldUse.isWrite(use);
        MethodNode accessor = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC,
                WovenFile.ENTITY_FIELD + use.name,
                write ? Type.getMethodDescriptor(Type.VOID_TYPE, value) : Type.getMethodDescriptor(value),
                null,
                null);
        accessor.visitVarInsn(Opcodes.ALOAD, 0);
        if (write) {
            accessor.visitVarInsn(value.getOpcode(Opcodes.ILOAD), 1);
        }
        use.accept(accessor);
        accessor.visitInsn(write ? Opcodes.RETURN : value.getOpcode(Opcodes.IRETURN));
        node.methods.add(accessor);
        return accessor;
    }
}

package io.holdfast.tool.rewrite;

import io.holdfast.field.AccessorOnly;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.WovenFile;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps a method with many field instructions from growing. Advice adds tens of bytes to each, so a thousand writes no
 * longer fit into a method. This moves each instruction into a private static method, where ajc advises it once. The
 * call that takes its place is three bytes long, as the instruction was.
 */
public final class FieldAccessors {
    /** HotSpot never compiles a method with more bytes of code than this. */
    private static final int HUGE = 8000;

    /** A method with fewer field instructions than this cannot have become huge through them. */
    private static final int MANY = 16;

    private record Use(int opcode, String owner, String name, String descriptor) {}

    private record Declared(String owner, FieldNode field) {}

    private final ClassNode node;
    private final Hierarchy hierarchy;
    private final Map<String, List<FieldNode>> fieldsByOwner = new HashMap<>();
    private final Map<Use, MethodNode> accessors = new LinkedHashMap<>();

    private FieldAccessors(ClassNode node, Hierarchy hierarchy) {
        this.node = node;
        this.hierarchy = hierarchy;
    }

    public static boolean hasHugeMethod(ClassFile file) {
        return file.longestCode() > HUGE;
    }

    /** The class with accessors, or nothing if none of its methods would gain by them. */
    public static Optional<ClassFile> addTo(ClassFile file, Hierarchy hierarchy) {
        ClassNode node = file.readWhole();
        FieldAccessors moving = new FieldAccessors(node, hierarchy);
        // ajc refuses advised fields in an interface's initializer, and that must not depend on its length.
        node.methods.stream()
                .filter(method -> !(file.header().isInterface() && method.name.equals("<clinit>")))
                .forEach(moving::shorten);
        node.methods.addAll(moving.accessors.values());
        return moving.accessors.isEmpty()
                ? Optional.empty()
                : Optional.of(new ClassFile(file.origin(), ClassBytes.write(node, file, file)));
    }

    private void shorten(MethodNode method) {
        Map<FieldInsnNode, Integer> lines = new LinkedHashMap<>();
        int line = 0;
        // Positive until super(...) or this(...), which is the constructor call that belongs to no "new".
        int unconstructed = method.name.equals("<init>") ? 1 : 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (unconstructed > 0 && instruction.getOpcode() == Opcodes.NEW) {
                unconstructed++;
            } else if (unconstructed > 0 && instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
                unconstructed--;
            } else if (unconstructed == 0 && instruction instanceof FieldInsnNode use && canMove(use)) {
                lines.put(use, line);
            }
        }
        if (lines.size() >= MANY) {
            lines.forEach((use, at) -> {
                MethodNode accessor = accessors.computeIfAbsent(
                        new Use(use.getOpcode(), use.owner, use.name, use.desc), key -> accessor(use, at));
                method.instructions.set(
                        use,
                        new MethodInsnNode(
                                Opcodes.INVOKESTATIC,
                                node.name,
                                accessor.name,
                                accessor.desc,
                                Modifier.isInterface(node.access)));
            });
        }
    }

    /**
     * Tells whether an instruction may move into an accessor. The write of a final field may not, because the JVM
     * allows it only in a constructor or static initializer. Nor may a use of an {@link AccessorOnly} field, whose rule
     * depends on the method that holds the use.
     */
    private boolean canMove(FieldInsnNode use) {
        Declared declared = hierarchy.mayHaveRules(use.owner) ? resolve(use) : null;
        if (declared == null) {
            return false;
        }
        FieldNode field = declared.field();
        return !(isWrite(use) && Modifier.isFinal(field.access))
                && (field.visibleAnnotations == null
                        || field.visibleAnnotations.stream()
                                .noneMatch(
                                        annotation -> annotation.desc.equals(Type.getDescriptor(AccessorOnly.class))));
    }

    private MethodNode accessor(FieldInsnNode use, int line) {
        Type value = Type.getType(use.desc);
        List<Type> parameters = new ArrayList<>();
        if (use.getOpcode() == Opcodes.GETFIELD || use.getOpcode() == Opcodes.PUTFIELD) {
            parameters.add(Type.getObjectType(receiver(use)));
        }
        if (isWrite(use)) {
            parameters.add(value);
        }
        Type result = isWrite(use) ? Type.VOID_TYPE : value;
        MethodNode accessor = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                WovenFile.FIELD_ACCESSOR + accessors.size(),
                Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
                null,
                null);
        if (line > 0) {
            Label start = new Label();
            accessor.visitLabel(start);
            accessor.visitLineNumber(line, start);
        }
        int slot = 0;
        for (Type parameter : parameters) {
            accessor.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        accessor.visitFieldInsn(use.getOpcode(), use.owner, use.name, use.desc);
        accessor.visitInsn(result.getOpcode(Opcodes.IRETURN));
        accessor.visitMaxs(Math.max(slot, value.getSize()), slot);
        return accessor;
    }

    /**
     * The type of the accessor's first parameter. That is usually the class that the instruction names. But
     * {@code super.count} names the superclass, and for a protected field of another package the JVM demands an object
     * of this class.
     */
    private String receiver(FieldInsnNode use) {
        Declared declared = resolve(use);
        return declared != null
                        && Modifier.isProtected(declared.field().access)
                        && !Supertypes.inSamePackage(declared.owner(), node.name)
                        && hierarchy.ancestors(node.name).contains(use.owner)
                ? node.name
                : use.owner;
    }

    private @Nullable Declared resolve(FieldInsnNode use) {
        for (String owner : hierarchy.ancestors(use.owner)) {
            for (FieldNode field : fieldsByOwner.computeIfAbsent(owner, this::fieldsOf)) {
                if (field.name.equals(use.name) && field.desc.equals(use.desc)) {
                    return new Declared(owner, field);
                }
            }
        }
        return null;
    }

    private List<FieldNode> fieldsOf(String owner) {
        ClassFile file = hierarchy.find(owner);
        return file == null ? List.of() : file.readDeclarations().fields;
    }

    private static boolean isWrite(FieldInsnNode use) {
        return use.getOpcode() == Opcodes.PUTFIELD || use.getOpcode() == Opcodes.PUTSTATIC;
    }
}

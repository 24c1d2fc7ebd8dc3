package io.holdfast.tool.coverage;

import io.holdfast.internal.ajc.Generated;
import io.holdfast.internal.model.MethodModel;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Tells which methods coverage tools pass over, and makes them pass over further ones. */
public final class GeneratedMethods {
    private static final String MARK = Type.getDescriptor(Generated.class);

    /** The annotations with which users keep a method from JaCoCo or PIT. */
    private static final Pattern EXEMPTING = Pattern.compile(".*(Generated[^/]*|DoNotMutate|CoverageIgnore);");

    private GeneratedMethods() {}

    /**
     * Marks a method of the user's that now holds only advice or boilerplate.
     *
     * @param line the one that stack traces are to show for the method, or 0 for none
     */
    public static void mark(MethodNode method, int line) {
        removeLines(method);
        if (line > 0) {
            LabelNode start = new LabelNode();
            method.instructions.insert(new LineNumberNode(line, start));
            method.instructions.insert(start);
        }
        method.visitAnnotation(MARK, false);
    }

    /** Hides a method that an aspect has added. ajc puts such a method on line 1, which tools take for the user's. */
    public static void hide(MethodNode method) {
        removeLines(method);
        method.localVariables = null;
        // Only a static initializer is not synthetic yet. If it were, PIT could not instrument an interface.
        if ((method.access & Opcodes.ACC_SYNTHETIC) == 0) {
            method.visitAnnotation(MARK, false);
        }
    }

    public static void removeLines(MethodNode method) {
        Stream.of(method.instructions.toArray())
                .filter(LineNumberNode.class::isInstance)
                .forEach(method.instructions::remove);
    }

    /** Gives 0 for a method without lines. */
    public static int firstLineOf(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(LineNumberNode.class::isInstance)
                .mapToInt(step -> ((LineNumberNode) step).line)
                .findFirst()
                .orElse(0);
    }

    static boolean isMarked(MethodNode method) {
        return annotationsOf(method).anyMatch(annotation -> annotation.desc.equals(MARK));
    }

    /** Gives the method that takes over a body the user's annotations that exempt it. Reflection will not show them. */
    public static void copyExemptions(MethodNode from, MethodNode to) {
        annotationsOf(from)
                .filter(annotation -> EXEMPTING.matcher(annotation.desc).matches())
                .forEach(annotation -> to.visitAnnotation(annotation.desc, false));
    }

    /**
     * Tells whether a method, as compiled, is one that the tools know by its instructions and pass over. With advice in
     * it they no longer would.
     */
    public static boolean isBoilerplate(MethodNode method, ClassNode owner) {
        List<AbstractInsnNode> work = Stream.of(method.instructions.toArray())
                .filter(step -> step.getOpcode() >= 0 && !(step instanceof VarInsnNode))
                .limit(3)
                .toList();
        if (work.size() != 2) {
            return false;
        }
        boolean inRecord = "java/lang/Record".equals(owner.superName);
        AbstractInsnNode only = work.get(0);
        if (only instanceof InvokeDynamicInsnNode call) {
            return inRecord && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods");
        }
        if (only instanceof FieldInsnNode read) {
            return inRecord && read.getOpcode() == Opcodes.GETFIELD && read.name.equals(method.name);
        }
        return only instanceof MethodInsnNode call && isEmptyPrivateConstructor(method, call, owner);
    }

    private static boolean isEmptyPrivateConstructor(MethodNode method, MethodInsnNode call, ClassNode owner) {
        return method.name.equals(MethodModel.CONSTRUCTOR)
                && Modifier.isPrivate(method.access)
                && call.owner.equals(owner.superName)
                && call.desc.equals(method.desc)
                && (call.desc.equals("()V") || call.owner.equals("java/lang/Enum"));
    }

    private static Stream<AnnotationNode> annotationsOf(MethodNode method) {
        return Stream.of(method.visibleAnnotations, method.invisibleAnnotations)
                .filter(Objects::nonNull)
                .flatMap(List::stream);
    }
}

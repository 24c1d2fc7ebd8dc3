package io.holdfast.tool.weave;

import io.holdfast.tool.classfile.ClassFile;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the view of a class that ajc gets. It has no generics, which no pointcut of Holdfast's needs and which cause most
 * of ajc's mistakes: false bridges, damaged signatures, missing casts and private members that it cannot find.
 *
 * <p>The constant pool keeps its order, because attributes that ASM does not know refer to it by number.
 */
final class Erasure {
    /**
     * An interface by which plain ajc's weaving refuses a subclass that binds a field's type variable: see the
     * workaround {@code missing-cast}. Erased classes do not have that problem, so the interface is hidden from ajc.
     */
    private static final String INHERITS_TYPE_VARIABLE = "io/holdfast/internal/ajc/GenericFields$InheritsTypeVariable";

    private Erasure() {}

    /** For a class that ajc is to weave. */
    static byte[] forWeaving(ClassFile file) {
        ClassNode node = file.readWhole();
        if (node.attrs != null) {
            node.attrs.removeIf(attribute -> attribute.type.startsWith("org.aspectj."));
        }
        return erase(file, node);
    }

    /** For a class that ajc only asks about. */
    static byte[] forLookUp(ClassFile file) {
        ClassNode node = file.readDeclarations();
        node.interfaces.remove(INHERITS_TYPE_VARIABLE);
        return erase(file, node);
    }

    private static byte[] erase(ClassFile file, ClassNode node) {
        node.signature = null;
        node.recordComponents = null;
        node.visibleTypeAnnotations = null;
        node.invisibleTypeAnnotations = null;
        hideAspectj(node.visibleAnnotations);
        for (FieldNode field : node.fields) {
            field.signature = null;
            field.visibleTypeAnnotations = null;
            field.invisibleTypeAnnotations = null;
        }
        node.methods.forEach(Erasure::erase);
        return file.interpret(() -> {
            ClassWriter writer = new ClassWriter(new ClassReader(file.bytes()), 0);
            node.accept(writer);
            return writer.toByteArray();
        });
    }

    private static void erase(MethodNode method) {
        method.signature = null;
        method.visibleTypeAnnotations = null;
        method.invisibleTypeAnnotations = null;
        hideAspectj(method.visibleAnnotations);
        if (method.localVariables != null) {
            method.localVariables.forEach(variable -> variable.signature = null);
        }
        Stream.of(method.instructions.toArray())
                .filter(FrameNode.class::isInstance)
                .forEach(method.instructions::remove);
    }

    /** A class with {@code @Aspect}, which is meant for Spring's proxies, must not become an aspect here. */
    private static void hideAspectj(@Nullable List<AnnotationNode> annotations) {
        if (annotations != null) {
            annotations.removeIf(annotation -> annotation.desc.startsWith("Lorg/aspectj/"));
        }
    }
}

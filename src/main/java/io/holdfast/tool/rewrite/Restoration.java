package io.holdfast.tool.rewrite;

import io.holdfast.internal.verify.Restored;
import io.holdfast.internal.verify.Reweaving;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Delta;
import io.holdfast.tool.classfile.WovenFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes the class that ajc and AspectJ's agent restore from a woven one, before they weave it their way. It calls
 * {@link Reweaving}, so it cannot run without Holdfast's aspects. An attribute leads back to the compiler's exact bytes,
 * and {@link WovenFile#original} follows it.
 */
public final class Restoration extends ClassVisitor {
    private boolean hasInitializer;

    private Restoration(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    /** The second class is the compiler's with its {@link Precautions}. */
    public static byte[] of(ClassFile compiled, ClassFile prepared) {
        // With the reader, the writer copies the constant pool and each unchanged method as they are.
        ClassReader reader = new ClassReader(prepared.bytes());
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(new Restoration(writer), 0);
        try {
            return withWayBack(new ClassFile(compiled.origin(), writer.toByteArray()), compiled);
        } catch (MethodTooLargeException e) {
            throw Failures.methodTooLong(compiled, e);
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
        if (!name.equals(Code.STATIC_INITIALIZER)) {
            return method;
        }
        hasInitializer = true;
        return new MethodVisitor(api, method) {
            @Override
            public void visitCode() {
                super.visitCode();
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC, Type.getInternalName(Reweaving.class), "ajc$check", "()V", false);
            }
        };
    }

    @Override
    public void visitEnd() {
        if (!hasInitializer) {
            MethodVisitor initializer = visitMethod(Opcodes.ACC_STATIC, Code.STATIC_INITIALIZER, "()V", null, null);
            initializer.visitCode();
            initializer.visitInsn(Opcodes.RETURN);
            initializer.visitMaxs(0, 0);
        }
        visitAnnotation(Type.getDescriptor(Restored.class), false).visitEnd();
        visitAttribute(new EmptyAttribute(WovenFile.COMPILED));
        super.visitEnd();
    }

    /** Fills in the empty attribute. */
    private static byte[] withWayBack(ClassFile restored, ClassFile compiled) {
        byte[] bytes = restored.bytes();
        int content =
                Objects.requireNonNull(restored.attribute(WovenFile.COMPILED)).position();
        byte[] before = Arrays.copyOf(bytes, content - Integer.BYTES);
        byte[] delta = Delta.between(before, compiled.bytes());
        return ByteBuffer.allocate(bytes.length + delta.length)
                .put(before)
                .putInt(delta.length)
                .put(delta)
                .put(bytes, content, bytes.length - content)
                .array();
    }
}

package io.holdfast.tool.rewrite;

import io.holdfast.tool.classfile.ClassFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;

/** Turns a changed class back into bytes. */
public final class ClassBytes {
    private ClassBytes() {}

    /** Writes a class with the constant pool of a woven file, to which ajc's attributes refer by number. */
    public static byte[] write(ClassNode node, ClassFile pool, ClassFile subject) {
        try {
            ClassWriter writer = new ClassWriter(new ClassReader(pool.bytes()), 0);
            // ASM computes stack maps anew where it has to widen a jump. Its limits for that are for untrusted input.
            writer.setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
            node.accept(writer);
            return writer.toByteArray();
        } catch (MethodTooLargeException e) {
            throw Failures.methodTooLong(subject, e);
        } catch (ClassTooLargeException e) {
            throw Failures.classTooLarge(subject, e);
        }
    }
}

package io.holdfast.tool.rewrite;

import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassWriter;

/** An attribute that has only a name. */
final class EmptyAttribute extends Attribute {
    EmptyAttribute(String name) {
        super(name);
    }

    @Override
    protected ByteVector write(ClassWriter writer, byte[] code, int codeLength, int maxStack, int maxLocals) {
        return new ByteVector();
    }
}

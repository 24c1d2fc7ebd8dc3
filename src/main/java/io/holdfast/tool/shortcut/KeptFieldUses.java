package io.holdfast.tool.shortcut;

import io.holdfast.internal.model.FieldUses;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassWriter;

/** The attribute that keeps a class's {@link FieldUses}, which its code no longer shows after the shortcuts. */
final class KeptFieldUses extends Attribute {
    private final FieldUses uses;

    KeptFieldUses(FieldUses uses) {
        super(FieldUses.ATTRIBUTE);
        this.uses = uses;
    }

    @Override
    protected ByteVector write(ClassWriter writer, byte[] code, int codeLength, int maxStack, int maxLocals) {
        byte[] content = uses.toAttribute();
        return new ByteVector().putByteArray(content, 0, content.length);
    }
}

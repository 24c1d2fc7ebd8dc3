package io.holdfast.tool.shortcut;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.Aspects;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * The attribute that lets this weaver, and ajc, start again from the compiler's class. ajc's own lists every member
 * that an aspect has added. This one has only what weaving again needs, which {@link WovenFile#original} reads.
 */
final class WeaverState extends Attribute {
    /** ajc's mark for a woven class that keeps its original as a difference. */
    private static final int REWEAVABLE = 0x53;

    private static final int POOL_SIZE_OFFSET = 8;
    private static final int POOL_OFFSET = 10;

    /** ajc refuses to weave a class again unless it has this aspect, so it cannot silently take Holdfast out. */
    private static final String ASPECT = "L" + Aspects.internalName("io.holdfast.internal.VerifierAspect") + ";";

    private final ClassFile compiled;

    /** The class must be written with the constant pool of the compiled one at the start of its own. */
    WeaverState(ClassFile compiled) {
        super(WovenFile.WEAVER_STATE);
        this.compiled = compiled;
    }

    @Override
    protected ByteVector write(ClassWriter writer, byte[] code, int codeLength, int maxStack, int maxLocals) {
        byte[] bytes = compiled.bytes();
        int endOfPool = new ClassReader(bytes).header;
        int rest = bytes.length - endOfPool;
        return new ByteVector()
                .putByte(REWEAVABLE)
                // Names are not compressed, no added member is listed, and one aspect is.
                .putByte(0)
                .putShort(0)
                .putShort(1)
                .putUTF8(ASPECT)
                .putInt(Short.BYTES + Integer.BYTES + rest)
                .putByteArray(bytes, POOL_SIZE_OFFSET, Short.BYTES)
                .putInt(endOfPool - POOL_OFFSET)
                .putByteArray(bytes, endOfPool, rest);
    }
}

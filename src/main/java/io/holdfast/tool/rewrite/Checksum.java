package io.holdfast.tool.rewrite;

import io.holdfast.tool.classfile.ClassFile;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.CRC32;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassWriter;

/**
 * An attribute that holds the CRC-32 of the rest of a woven class file. It shows whether another tool has changed the
 * file since.
 */
public final class Checksum extends Attribute {
    public static final String NAME = "io.holdfast.Checksum";

    /** An attribute with room for the sum, which {@link #fillIn} writes once the file is complete. */
    public Checksum() {
        super(NAME);
    }

    public static ClassFile fillIn(String origin, byte[] bytes) {
        ClassFile file = new ClassFile(origin, bytes);
        ByteBuffer slot = Objects.requireNonNull(file.attribute(NAME));
        slot.putInt(slot.position(), sum(bytes, slot));
        return file;
    }

    public static boolean isBroken(ClassFile file) {
        ByteBuffer slot = file.attribute(NAME);
        return slot != null
                && (slot.remaining() != Integer.BYTES || slot.getInt(slot.position()) != sum(file.bytes(), slot));
    }

    @Override
    protected ByteVector write(ClassWriter writer, byte[] code, int codeLength, int maxStack, int maxLocals) {
        return new ByteVector().putInt(0);
    }

    private static int sum(byte[] bytes, ByteBuffer slot) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, slot.position());
        sum.update(bytes, slot.limit(), bytes.length - slot.limit());
        return (int) sum.getValue();
    }
}

package io.holdfast.check;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** The bytes of a class, and where they came from. Whatever is wrong with them is told in terms of that file. */
final class ClassFile {
    static final String SUFFIX = ".class";

    private static final int MAGIC = 0xCAFEBABE;
    private static final int VERSION_OFFSET = 6;
    private static final int NEWEST_VERSION = Opcodes.V28;
    private static final int VERSION_OF_JAVA_0 = 44;

    private final String origin;
    private final byte[] bytes;

    ClassFile(String origin, byte[] bytes) {
        this.origin = origin;
        this.bytes = bytes;
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (bytes.length < VERSION_OFFSET + Short.BYTES || header.getInt(0) != MAGIC) {
            throw new CannotCheckException(damaged());
        }
        int version = header.getChar(VERSION_OFFSET);
        if (version > NEWEST_VERSION) {
            throw new CannotCheckException(origin + " has class file version " + version + " (Java "
                    + (version - VERSION_OF_JAVA_0) + "), and this checker reads up to Java "
                    + (NEWEST_VERSION - VERSION_OF_JAVA_0) + ". Upgrade Holdfast, or compile with a lower --release.");
        }
    }

    /** A class of the running JDK. Only its declarations matter, so a JDK newer than ASM need not stop the check. */
    static ClassFile ofJdk(String origin, byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes);
        header.putChar(VERSION_OFFSET, (char) Math.min(header.getChar(VERSION_OFFSET), NEWEST_VERSION));
        return new ClassFile(origin, bytes);
    }

    String origin() {
        return origin;
    }

    boolean mentionsHoldfast() {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains("io/holdfast/");
    }

    ClassNode readDeclarations() {
        return read(ClassReader.SKIP_CODE);
    }

    ClassNode readWithCode() {
        return read(ClassReader.SKIP_FRAMES);
    }

    /**
     * Runs a step that trusts the contents of this file. ASM validates nothing, so bad bytes end in whatever exception
     * they lead to, or in endless recursion.
     */
    <T> T interpret(Supplier<T> step) {
        try {
            return step.get();
        } catch (CannotCheckException e) {
            throw e;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw new CannotCheckException(damaged(), e);
        }
    }

    private ClassNode read(int flags) {
        return interpret(() -> {
            ClassReader reader = new ClassReader(bytes);
            if (declaredLength(reader) != bytes.length) {
                throw new CannotCheckException(damaged());
            }
            ClassNode node = new ClassNode(Opcodes.ASM9);
            reader.accept(node, new Attribute[] {new DeclarationLine(0)}, flags);
            return node;
        });
    }

    /** ASM skips what it does not need, so by itself it would accept some truncated files. */
    private static int declaredLength(ClassReader reader) {
        int interfaces = reader.header + 3 * Short.BYTES;
        int fields = interfaces + Short.BYTES * (1 + reader.readUnsignedShort(interfaces));
        return skipAttributes(reader, skipMembers(reader, skipMembers(reader, fields)));
    }

    private static int skipMembers(ClassReader reader, int start) {
        int offset = start + Short.BYTES;
        for (int left = reader.readUnsignedShort(start); left > 0; left--) {
            offset = skipAttributes(reader, offset + 3 * Short.BYTES);
        }
        return offset;
    }

    private static int skipAttributes(ClassReader reader, int start) {
        int offset = start + Short.BYTES;
        for (int left = reader.readUnsignedShort(start); left > 0; left--) {
            offset += Short.BYTES + Integer.BYTES + reader.readInt(offset + Short.BYTES);
        }
        return offset;
    }

    private String damaged() {
        return origin + " is truncated, damaged or not a class file. Build it again.";
    }
}

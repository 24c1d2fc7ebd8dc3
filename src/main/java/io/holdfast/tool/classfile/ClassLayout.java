package io.holdfast.tool.classfile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Reads what ASM does not show of a class file, or shows only at the cost of parsing all of it. */
final class ClassLayout {
    private static final int TEXT = 1;
    private static final int FIELD_REFERENCE = 9;

    /** The access flags, the name and the descriptor. */
    private static final int MEMBER_HEAD = 3 * Short.BYTES;

    /** The name and the length. */
    private static final int ATTRIBUTE_HEAD = Short.BYTES + Integer.BYTES;

    /** Characters. No file system takes a longer path, and the limit keeps the search of a long string constant quick. */
    private static final int LONGEST_NAME = 4096;

    private final byte[] bytes;
    private final ClassReader reader;

    ClassLayout(byte[] bytes, ClassReader reader) {
        this.bytes = bytes;
        this.reader = reader;
    }

    ClassReader reader() {
        return reader;
    }

    /** Where the file should end. */
    int declaredLength() {
        return skipAttributes(skipMembers(startOfMethods()));
    }

    @Nullable
    ByteBuffer classAttribute(String name) {
        return attribute(skipMembers(startOfMethods()), name);
    }

    int longestCode() {
        int longest = 0;
        int offset = startOfMethods() + Short.BYTES;
        for (int left = reader.readUnsignedShort(startOfMethods()); left > 0; left--) {
            ByteBuffer code = attribute(offset + MEMBER_HEAD, "Code");
            // The length follows the sizes of the stack and of the locals.
            longest = code == null ? longest : Math.max(longest, code.getInt(code.position() + 2 * Short.BYTES));
            offset = skipAttributes(offset + MEMBER_HEAD);
        }
        return longest;
    }

    Set<String> fieldOwners() {
        char[] buffer = new char[reader.getMaxStringLength()];
        Set<String> owners = new HashSet<>();
        for (int item = 1; item < reader.getItemCount(); item++) {
            // The second half of a long or a double has no offset.
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == FIELD_REFERENCE) {
                owners.add(Objects.requireNonNull(reader.readClass(offset, buffer)));
            }
        }
        return owners;
    }

    /** Each text in the constant pool, and whatever in a text could be a class in a descriptor or a signature. */
    Set<String> names() {
        Set<String> names = new HashSet<>();
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == TEXT) {
                addNames(text(offset), names);
            }
        }
        return names;
    }

    private static void addNames(String text, Set<String> names) {
        names.add(text);
        // An L may also be a letter of a name, so each is taken for the start of one.
        for (int start = text.indexOf('L') + 1; start > 0; start = text.indexOf('L', start) + 1) {
            int end = start;
            while (end < text.length() && end - start <= LONGEST_NAME && ";<".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            if (end < text.length() && end - start <= LONGEST_NAME) {
                names.add(text.substring(start, end));
            }
        }
    }

    private String text(int offset) {
        try {
            return new DataInputStream(new ByteArrayInputStream(bytes, offset, bytes.length - offset)).readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable ByteBuffer attribute(int start, String name) {
        char[] buffer = new char[reader.getMaxStringLength()];
        int offset = start + Short.BYTES;
        for (int left = reader.readUnsignedShort(start); left > 0; left--) {
            int length = reader.readInt(offset + Short.BYTES);
            if (name.equals(reader.readUTF8(offset, buffer))) {
                return ByteBuffer.wrap(bytes, offset + ATTRIBUTE_HEAD, length);
            }
            offset += ATTRIBUTE_HEAD + length;
        }
        return null;
    }

    private int startOfMethods() {
        int interfaces = reader.header + 3 * Short.BYTES;
        return skipMembers(interfaces + Short.BYTES * (1 + reader.readUnsignedShort(interfaces)));
    }

    private int skipMembers(int start) {
        int offset = start + Short.BYTES;
        for (int left = reader.readUnsignedShort(start); left > 0; left--) {
            offset = skipAttributes(offset + MEMBER_HEAD);
        }
        return offset;
    }

    private int skipAttributes(int start) {
        int offset = start + Short.BYTES;
        for (int left = reader.readUnsignedShort(start); left > 0; left--) {
            offset += ATTRIBUTE_HEAD + reader.readInt(offset + Short.BYTES);
        }
        return offset;
    }
}

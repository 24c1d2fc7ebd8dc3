package io.holdfast.tool.classfile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/** Reads what ASM does not show of a class file, or shows only at the cost of parsing all of it. */
final class ClassLayout {
    private static final int TEXT = 1;
    private static final int CLASS = 7;
    private static final int FIELD_REFERENCE = 9;
    private static final int DYNAMIC_CALL = 18;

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
        return attribute(skipMembers(startOfMethods()), name, buffer());
    }

    int longestCode() {
        char[] buffer = buffer();
        int longest = 0;
        int offset = startOfMethods() + Short.BYTES;
        for (int left = reader.readUnsignedShort(startOfMethods()); left > 0; left--) {
            ByteBuffer code = attribute(offset + MEMBER_HEAD, "Code", buffer);
            // The length follows the sizes of the stack and of the locals.
            longest = code == null ? longest : Math.max(longest, code.getInt(code.position() + 2 * Short.BYTES));
            offset = skipAttributes(offset + MEMBER_HEAD);
        }
        return longest;
    }

    Set<String> fieldOwners() {
        char[] buffer = buffer();
        Set<String> owners = new HashSet<>();
        forEachConstant(
                FIELD_REFERENCE, offset -> owners.add(Objects.requireNonNull(reader.readClass(offset, buffer))));
        return owners;
    }

    /** The annotations that reflection sees on the class, its fields and its methods. */
    Set<String> annotationTypes() {
        Set<String> types = new HashSet<>();
        char[] buffer = buffer();
        int offset = startOfFields();
        for (int kind = 0; kind < 2; kind++) {
            int members = reader.readUnsignedShort(offset);
            offset += Short.BYTES;
            for (int left = members; left > 0; left--) {
                addAnnotations(offset + MEMBER_HEAD, types, buffer);
                offset = skipAttributes(offset + MEMBER_HEAD);
            }
        }
        addAnnotations(offset, types, buffer);
        return types;
    }

    private void addAnnotations(int startOfAttributes, Set<String> types, char[] buffer) {
        ByteBuffer annotations = attribute(startOfAttributes, "RuntimeVisibleAnnotations", buffer);
        if (annotations != null) {
            int offset = annotations.position() + Short.BYTES;
            for (int left = annotations.getChar(); left > 0; left--) {
                types.add(Type.getType(reader.readUTF8(offset, buffer)).getInternalName());
                offset = skipAnnotation(offset);
            }
        }
    }

    /** An annotation is its type, a count, and that many pairs of a name and a value. */
    private int skipAnnotation(int start) {
        int offset = start + 2 * Short.BYTES;
        for (int left = reader.readUnsignedShort(start + Short.BYTES); left > 0; left--) {
            offset = skipValue(offset + Short.BYTES);
        }
        return offset;
    }

    private int skipValue(int start) {
        int tag = reader.readByte(start);
        if (tag == '@') {
            return skipAnnotation(start + 1);
        }
        int offset = start + 1 + (tag == 'e' ? 2 : 1) * Short.BYTES;
        for (int left = tag == '[' ? reader.readUnsignedShort(start + 1) : 0; left > 0; left--) {
            offset = skipValue(offset);
        }
        return offset;
    }

    Set<String> classConstants() {
        char[] buffer = buffer();
        Set<String> classes = new LinkedHashSet<>();
        forEachConstant(CLASS, offset -> classes.add(reader.readUTF8(offset, buffer)));
        return classes;
    }

    Set<String> dynamicResults() {
        char[] buffer = buffer();
        Set<String> results = new HashSet<>();
        forEachConstant(DYNAMIC_CALL, offset -> {
            // The call's name and descriptor follow its bootstrap method, and the descriptor follows the name.
            int nameAndType = reader.getItem(reader.readUnsignedShort(offset + Short.BYTES));
            Type result = Type.getReturnType(reader.readUTF8(nameAndType + Short.BYTES, buffer));
            if (result.getSort() == Type.OBJECT) {
                results.add(result.getInternalName());
            }
        });
        return results;
    }

    /** Each text in the constant pool, and whatever in a text could be a class in a descriptor or a signature. */
    Set<String> names() {
        Set<String> names = new HashSet<>();
        forEachConstant(TEXT, offset -> addNames(text(offset), names));
        return names;
    }

    private void forEachConstant(int tag, IntConsumer atOffset) {
        for (int item = 1; item < reader.getItemCount(); item++) {
            // The second half of a long or a double has no offset.
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == tag) {
                atOffset.accept(offset);
            }
        }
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

    private @Nullable ByteBuffer attribute(int start, String name, char[] buffer) {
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

    private int startOfFields() {
        int interfaces = reader.header + 3 * Short.BYTES;
        return interfaces + Short.BYTES * (1 + reader.readUnsignedShort(interfaces));
    }

    private int startOfMethods() {
        return skipMembers(startOfFields());
    }

    /** The room that ASM needs to decode a text. */
    private char[] buffer() {
        return new char[reader.getMaxStringLength()];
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

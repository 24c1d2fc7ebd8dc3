package io.holdfast.internal.model;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The constants of a class file. An application has no ASM, so the little that it reads of class files is read by hand. */
public final class ConstantPool {
    private static final int UTF8 = 1;
    private static final int INTEGER = 3;
    private static final int FLOAT = 4;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;
    private static final int INVOKE_DYNAMIC = 18;

    /** The size of an entry, by its tag. */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    /** A field or a method. The owner has its internal name, such as {@code java/util/List}. */
    record Member(String owner, String name, String descriptor) {}

    private final @Nullable Object[] constants;
    private final int[] tags;

    /** For an entry that refers to others, the index of the first in the upper half, and of the second in the lower. */
    private final int[] links;

    private final List<Integer> dynamicCalls = new ArrayList<>();

    /** Reads from the start of a class file to the end of its pool. */
    public ConstantPool(DataInputStream in) throws IOException {
        in.skipNBytes(Integer.BYTES);
        int minor = in.readUnsignedShort();
        int major = in.readUnsignedShort();
        constants = new Object[in.readUnsignedShort()];
        tags = new int[constants.length];
        links = new int[constants.length];
        int index = 1;
        while (index < constants.length) {
            int tag = in.readUnsignedByte();
            tags[index] = tag;
            switch (tag) {
                case UTF8 -> constants[index] = in.readUTF();
                case INTEGER -> constants[index] = in.readInt();
                case FLOAT -> constants[index] = in.readFloat();
                case LONG -> constants[index] = in.readLong();
                case DOUBLE -> constants[index] = in.readDouble();
                case CLASS, STRING -> links[index] = in.readUnsignedShort() << Short.SIZE;
                case FIELD, METHOD, INTERFACE_METHOD, NAME_AND_TYPE -> links[index] = in.readInt();
                case INVOKE_DYNAMIC -> dynamicCalls.add(in.readInt() & 0xFFFF);
                default -> {
                    if (tag >= SIZES.length || SIZES[tag] == 0) {
                        throw new IllegalArgumentException("A class file of version " + major + "." + minor
                                + " has a kind of constant that this Holdfast cannot read. Upgrade Holdfast, or compile"
                                + " with a lower --release and without --enable-preview.");
                    }
                    in.skipNBytes(SIZES[tag]);
                }
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
    }

    /** Something that is read from a class file. */
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    public static <T> T read(byte[] file, Reader<T> reader) {
        try {
            return reader.read(new DataInputStream(new ByteArrayInputStream(file)));
        } catch (IOException e) {
            throw new UncheckedIOException("A class file is damaged", e);
        }
    }

    /** The names of the class's {@code invokedynamic} calls. */
    public Set<String> dynamicCalls() {
        return dynamicCalls.stream().map(this::firstText).collect(Collectors.toSet());
    }

    /** The field or method that an instruction refers to. */
    Member member(int index) {
        int nameAndType = links[index] & 0xFFFF;
        return new Member(firstText(links[index] >>> Short.SIZE), firstText(nameAndType), (String)
                get(links[nameAndType] & 0xFFFF));
    }

    String className(int index) {
        return firstText(index);
    }

    /** Adds the text of a string constant to a list, and passes over a constant of any other kind. */
    void addString(int index, List<String> strings) {
        if (tags[index] == STRING) {
            strings.add(firstText(index));
        }
    }

    /** Reads an index, and gives the string or number there. */
    public Object next(DataInputStream in) throws IOException {
        return get(in.readUnsignedShort());
    }

    /** Reads a table of attributes, and gives their contents by name. */
    Map<String, byte[]> attributes(DataInputStream in) throws IOException {
        Map<String, byte[]> attributes = new HashMap<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            attributes.put((String) next(in), in.readNBytes(in.readInt()));
        }
        return attributes;
    }

    private String firstText(int index) {
        return (String) get(links[index] >>> Short.SIZE);
    }

    private Object get(int index) {
        return Objects.requireNonNull(constants[index]);
    }
}

package io.holdfast.internal.model;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The constants of a class file. An application has no ASM, so the little that it reads of class files is read by hand. */
public final class ConstantPool {
    private static final int HEADER = 8;
    private static final int UTF8 = 1;
    private static final int INTEGER = 3;
    private static final int FLOAT = 4;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int NAME_AND_TYPE = 12;
    private static final int INVOKE_DYNAMIC = 18;

    /** The size of an entry, by its tag. */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private final @Nullable Object[] constants;
    private final List<Integer> dynamicCalls = new ArrayList<>();

    /** Reads from the start of a class file to the end of its pool. */
    public ConstantPool(DataInputStream in) throws IOException {
        in.skipNBytes(HEADER);
        constants = new Object[in.readUnsignedShort()];
        int index = 1;
        while (index < constants.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> constants[index] = in.readUTF();
                case INTEGER -> constants[index] = in.readInt();
                case FLOAT -> constants[index] = in.readFloat();
                case LONG -> constants[index] = in.readLong();
                case DOUBLE -> constants[index] = in.readDouble();
                // Only the index of the name is kept.
                case NAME_AND_TYPE -> constants[index] = in.readInt() >>> Short.SIZE;
                case INVOKE_DYNAMIC -> dynamicCalls.add(in.readInt() & 0xFFFF);
                default -> in.skipNBytes(SIZES[tag]);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
    }

    /** Something that is read from a class file. */
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    /** Reads the file of a loaded class. Gives nothing if its loader hands out no such file. */
    public static <T> Optional<T> fromFileOf(Class<?> type, Reader<T> reader) {
        try (InputStream file = type.getResourceAsStream(pathOf(type))) {
            return file == null
                    ? Optional.empty()
                    : Optional.of(reader.read(new DataInputStream(new BufferedInputStream(file))));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the class file of " + type.getName(), e);
        }
    }

    /** The resource name of a class's file. */
    public static String pathOf(Class<?> type) {
        return "/".concat(type.getName().replace('.', '/')).concat(".class");
    }

    /** The names of the class's {@code invokedynamic} calls. */
    public Set<String> dynamicCalls() {
        return dynamicCalls.stream()
                .map(call -> (String) get((Integer) get(call)))
                .collect(Collectors.toSet());
    }

    /** Reads an index, and gives the string or number there. */
    Object next(DataInputStream in) throws IOException {
        return get(in.readUnsignedShort());
    }

    private Object get(int index) {
        return Objects.requireNonNull(constants[index]);
    }
}

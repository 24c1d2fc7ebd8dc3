package io.holdfast.freeze.internal;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads the names of a class's {@code invokedynamic} calls from the constant pool of its file. A compiler gives each method
 * that it generates for a record one with the method's name, and reflection shows no other sign of that.
 */
final class DynamicCalls {
    private static final int HEADER = 8;
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int NAME_AND_TYPE = 12;
    private static final int INVOKE_DYNAMIC = 18;

    /** The bytes of a constant after its tag, by that tag: JVMS 4.4. */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private DynamicCalls() {}

    /** Empty if the class's loader hands out no file. */
    static Set<String> namesIn(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null ? Set.of() : read(new DataInputStream(new BufferedInputStream(file)));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the class file of " + type.getName(), e);
        }
    }

    private static Set<String> read(DataInputStream in) throws IOException {
        in.skipNBytes(HEADER);
        String[] texts = new String[in.readUnsignedShort()];
        int[] nameOf = new int[texts.length];
        List<Integer> calls = new ArrayList<>();
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> texts[index] = in.readUTF();
                case NAME_AND_TYPE -> nameOf[index] = in.readInt() >>> Short.SIZE;
                case INVOKE_DYNAMIC -> calls.add(in.readInt() & 0xFFFF);
                default -> in.skipNBytes(SIZES[tag]);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        return calls.stream().map(call -> texts[nameOf[call]]).collect(Collectors.toSet());
    }
}

package io.holdfast.tool.classfile;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Describes bytes by what they share with a base. A delta is a series of steps. Each has a number of bytes, those bytes,
 * and then the start and the length of a stretch of the base. The numbers are ints.
 */
public final class Delta {
    private static final int NUMBERS = 3 * Integer.BYTES;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Delta() {}

    /** The steps that make the target out of the base. */
    public static byte[] between(byte[] base, byte[] target) {
        int[] starts = index(base);
        ByteBuffer words = ByteBuffer.wrap(target);
        // Each step but the last copies more bytes than its numbers take.
        ByteBuffer delta = ByteBuffer.allocate(target.length + NUMBERS);
        int described = 0;
        int at = 0;
        while (at + Long.BYTES <= target.length) {
            int start = starts[slot(words.getLong(at), starts)];
            int differs = Arrays.mismatch(base, start, base.length, target, at, target.length);
            int length = differs < 0 ? target.length - at : differs;
            if (length > NUMBERS) {
                step(delta, target, described, at).putInt(start).putInt(length);
                described = at + length;
            }
            at = Math.max(at + 1, described);
        }
        if (described < target.length) {
            step(delta, target, described, target.length).putInt(0).putInt(0);
        }
        return Arrays.copyOf(delta.array(), delta.position());
    }

    /** Throws some {@link RuntimeException} if the delta is damaged. */
    public static byte[] apply(byte[] base, ByteBuffer delta) {
        ByteArrayOutputStream target = new ByteArrayOutputStream();
        while (delta.hasRemaining()) {
            int count = delta.getInt();
            target.write(delta.array(), delta.arrayOffset() + delta.position(), count);
            delta.position(delta.position() + count);
            target.write(base, delta.getInt(), delta.getInt());
        }
        return target.toByteArray();
    }

    private static ByteBuffer step(ByteBuffer delta, byte[] target, int from, int to) {
        return delta.putInt(to - from).put(target, from, to - from);
    }

    /** A hash table that leads from eight bytes to the first place where the base may have them. */
    private static int[] index(byte[] base) {
        int[] starts = new int[Integer.highestOneBit(base.length + 1) * 4];
        ByteBuffer words = ByteBuffer.wrap(base);
        for (int at = base.length - Long.BYTES; at >= 0; at--) {
            starts[slot(words.getLong(at), starts)] = at;
        }
        return starts;
    }

    private static int slot(long word, int[] table) {
        return (int) ((word * GOLDEN_RATIO) >>> (Long.SIZE - Integer.numberOfTrailingZeros(table.length)));
    }
}

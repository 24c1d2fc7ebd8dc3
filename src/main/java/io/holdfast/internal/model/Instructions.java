package io.holdfast.internal.model;

import java.nio.ByteBuffer;

/** Steps through the code of a method in a class file. */
final class Instructions {
    static final int LDC = 0x12;
    static final int LDC_W = 0x13;
    static final int GETSTATIC = 0xB2;
    static final int PUTSTATIC = 0xB3;
    static final int GETFIELD = 0xB4;
    static final int PUTFIELD = 0xB5;
    static final int INVOKEVIRTUAL = 0xB6;
    static final int INVOKESTATIC = 0xB8;
    static final int WIDE = 0xC4;

    private static final int IINC = 0x84;
    private static final int TABLESWITCH = 0xAA;
    private static final int LOOKUPSWITCH = 0xAB;

    /** The length of each instruction as a digit, by opcode, sixteen to a piece. It is 0 where the length varies. */
    private static final String LENGTHS = "1111111111111111" + "2323322222111111" + "1111111111111111"
            + "1111112222211111" + "1111111111111111" + "1111111111111111" + "1111111111111111" + "1111111111111111"
            + "1111311111111111" + "1111111113333333" + "3333333332001111" + "1133333335532311" + "3311043355";

    private Instructions() {}

    /** The instructions in a {@code Code} attribute. The two maximum sizes come first, and then their length. */
    static ByteBuffer in(byte[] attribute) {
        ByteBuffer whole = ByteBuffer.wrap(attribute);
        return whole.slice(2 * Integer.BYTES, whole.getInt(Integer.BYTES));
    }

    /** The position of the instruction that follows the one at this position. */
    static int next(ByteBuffer code, int at) {
        int opcode = Byte.toUnsignedInt(code.get(at));
        // A switch has its default target at the next multiple of four, and then the numbers that give its size.
        int sizes = (at & ~3) + 2 * Integer.BYTES;
        return switch (opcode) {
            case TABLESWITCH -> sizes + Integer.BYTES * (code.getInt(sizes + Integer.BYTES) - code.getInt(sizes) + 3);
            case LOOKUPSWITCH -> sizes + Integer.BYTES * (2 * code.getInt(sizes) + 1);
            case WIDE -> at + (Byte.toUnsignedInt(code.get(at + 1)) == IINC ? 6 : 4);
            default -> at + LENGTHS.charAt(opcode) - '0';
        };
    }
}

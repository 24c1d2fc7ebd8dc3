package io.holdfast.internal.model;

import io.holdfast.internal.model.ConstantPool.Member;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the fields that a class only ever assigns a JDK object straight from {@code new}, as in
 * {@code lines = new ArrayList<>()}. No other code can refer to such a collection, so the field needs no copy of it.
 *
 * <p>It knows the compiler's code and ajc's. A write of any other shape makes its field not count.
 */
public final class FreshCollections {
    private static final int ALOAD = 0x19;
    private static final int ALOAD_0 = 0x2A;
    private static final int ASTORE = 0x3A;
    private static final int ASTORE_0 = 0x4B;
    private static final int IFEQ = 0x99;
    private static final int JSR = 0xA8;
    private static final int INVOKESPECIAL = 0xB7;
    private static final int CHECKCAST = 0xC0;
    private static final int IFNULL = 0xC6;
    private static final int IFNONNULL = 0xC7;
    private static final int GOTO_W = 0xC8;
    private static final int NO_VARIABLE = -1;

    private final ConstantPool pool;
    private final ByteBuffer code;

    /** The position of each instruction. The methods below name an instruction by its index here. */
    private final List<Integer> positions = new ArrayList<>();

    private final Set<Integer> jumpTargets = new HashSet<>();

    private FreshCollections(ConstantPool pool, ByteBuffer code) {
        this.pool = pool;
        this.code = code;
        for (int at = 0; at < code.limit(); at = Instructions.next(code, at)) {
            positions.add(at);
            int opcode = Byte.toUnsignedInt(code.get(at));
            if ((opcode >= IFEQ && opcode <= JSR) || opcode == IFNULL || opcode == IFNONNULL) {
                jumpTargets.add(at + code.getShort(at + 1));
            } else if (opcode == GOTO_W) {
                jumpTargets.add(at + code.getInt(at + 1));
            }
        }
    }

    /** Reads a class file, and gives the names of those fields. */
    public static Set<String> fieldsIn(DataInputStream in) throws IOException {
        ConstantPool pool = new ConstantPool(in);
        Set<String> fresh = new HashSet<>();
        Set<String> others = new HashSet<>();
        for (Outline.Method method : Outline.read(in, pool).methods()) {
            new FreshCollections(pool, method.code()).sortWrites(fresh, others);
        }
        fresh.removeAll(others);
        return fresh;
    }

    private void sortWrites(Set<String> fresh, Set<String> others) {
        for (int step = 0; step < positions.size(); step++) {
            if (opcode(step) == Instructions.PUTFIELD) {
                (getsFreshValue(beforeAdvice(step)) ? fresh : others)
                        .add(member(step).name());
            }
        }
    }

    /**
     * The instruction that takes the value of a write from the user's code. For its advice, ajc stores the value and
     * the target in variables of its own, and loads them again just before the write.
     */
    private int beforeAdvice(int write) {
        int value = variable(write - 1, ALOAD, ALOAD_0);
        int target = variable(write - 2, ALOAD, ALOAD_0);
        if (value == NO_VARIABLE || target == NO_VARIABLE || isJumpedTo(write) || isJumpedTo(write - 1)) {
            return write;
        }
        for (int step = write - 3; step >= 0; step--) {
            if (variable(step, ASTORE, ASTORE_0) == value) {
                return variable(step + 1, ASTORE, ASTORE_0) == target ? step : write;
            }
        }
        return write;
    }

    /** The copy that Holdfast's weaver has a constructor assign is as fresh as one from {@code new}. */
    private boolean getsFreshValue(int step) {
        if (step == 0 || isJumpedTo(step)) {
            return false;
        }
        int source = step - 1;
        return switch (opcode(source)) {
            case CHECKCAST -> getsFreshValue(source);
            case INVOKESPECIAL ->
                member(source).name().equals("<init>") && member(source).owner().startsWith("java/util/");
            case Instructions.INVOKESTATIC -> member(source).owner().startsWith("io/holdfast/internal/");
            default -> false;
        };
    }

    /** The variable that an instruction uses, if it has this opcode or one of its four short forms. */
    private int variable(int step, int general, int firstShort) {
        if (step < 0) {
            return NO_VARIABLE;
        }
        int opcode = opcode(step);
        if (opcode == general) {
            return Byte.toUnsignedInt(code.get(positions.get(step) + 1));
        }
        if (opcode == Instructions.WIDE && Byte.toUnsignedInt(code.get(positions.get(step) + 1)) == general) {
            return code.getChar(positions.get(step) + 2);
        }
        return opcode >= firstShort && opcode < firstShort + 4 ? opcode - firstShort : NO_VARIABLE;
    }

    private boolean isJumpedTo(int step) {
        return jumpTargets.contains(positions.get(step));
    }

    private int opcode(int step) {
        return Byte.toUnsignedInt(code.get(positions.get(step)));
    }

    private Member member(int step) {
        return pool.member(code.getChar(positions.get(step) + 1));
    }
}

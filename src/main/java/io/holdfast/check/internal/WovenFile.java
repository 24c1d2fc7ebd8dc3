package io.holdfast.check.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The marks that weaving leaves in a class file. */
public final class WovenFile {
    /** Follows the name of a class in those of the closure classes that ajc makes for it, and precedes a number. */
    public static final String CLOSURE = "$AjcClosure";

    /** Starts the name of a method into which Holdfast's weaver has moved one field instruction of a long method. */
    public static final String FIELD_ACCESSOR = "holdfast$field$";

    /** The attribute in which ajc lists the aspects that it applied, and keeps its input so that it can weave again. */
    public static final String WEAVER_STATE = "org.aspectj.weaver.WeaverState";

    /** The magic number, the version and the size of the constant pool. */
    private static final int HEAD = 10;

    private WovenFile() {}

    /** Tells whether ajc or Holdfast's weaver has changed the class. */
    public static boolean isWoven(ClassFile file) {
        return file.attribute(WEAVER_STATE) != null;
    }

    /**
     * The class as it was before weaving. Gives null if it is not woven, if ajc was told not to keep it, or if another
     * tool has since moved the bytes that it shares with the woven class.
     */
    public static @Nullable ClassFile original(ClassFile woven) {
        ByteBuffer state = woven.attribute(WEAVER_STATE);
        if (state == null) {
            return null;
        }
        // The attribute ends in a length and that many bytes, which start as a class file does.
        byte[] bytes = woven.bytes();
        for (int start = state.position() + Integer.BYTES; start + HEAD + Integer.BYTES <= state.limit(); start++) {
            if (state.getInt(start - Integer.BYTES) == state.limit() - start
                    && Arrays.equals(bytes, start, start + Integer.BYTES, bytes, 0, Integer.BYTES)) {
                return restore(woven, state, start);
            }
        }
        return null;
    }

    /** ajc keeps the original's head, the offset up to which the two classes then agree, and the original's rest. */
    private static @Nullable ClassFile restore(ClassFile woven, ByteBuffer state, int start) {
        int agreement = state.getInt(start + HEAD);
        if (agreement < HEAD || agreement > state.position()) {
            return null;
        }
        int rest = start + HEAD + Integer.BYTES;
        byte[] bytes = ByteBuffer.allocate(agreement + state.limit() - rest)
                .put(woven.bytes(), start, HEAD)
                .put(woven.bytes(), HEAD, agreement - HEAD)
                .put(woven.bytes(), rest, state.limit() - rest)
                .array();
        try {
            ClassFile original = new ClassFile(woven.origin(), bytes);
            return original.readDeclarations().name.equals(woven.name()) ? original : null;
        } catch (CannotCheckException movedByAnotherTool) {
            return null;
        }
    }
}

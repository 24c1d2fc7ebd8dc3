package io.holdfast.tool.classfile;

import io.holdfast.tool.ToolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The marks that weaving leaves in a class file. */
public final class WovenFile {
    /** Follows the name of a class in those of the closure classes that ajc makes for it, and precedes a number. */
    public static final String CLOSURE = "$AjcClosure";

    /** Starts the name of a method into which Holdfast's weaver has moved one field instruction of a long method. */
    public static final String FIELD_ACCESSOR = "holdfast$field$";

    /**
     * Precedes a number in the name of a method into which Holdfast's weaver has moved the code of a closure class.
     * Where the closure was made, that number is pushed, and then a method of just this name is called.
     */
    public static final String CLOSURE_CODE = "ajc$proceed";

    /** Precedes a number in the name of a method into which Holdfast's weaver has moved calls of advice, and their tests. */
    public static final String OUTLINED = "ajc$advice";

    /** Precedes a field's name in that of an instance method into which the weaver has moved a use of an entity's field. */
    public static final String ENTITY_FIELD = "ajc$field$";

    /** The attribute in which ajc lists the aspects that it applied, and keeps its input so that it can weave again. */
    public static final String WEAVER_STATE = "org.aspectj.weaver.WeaverState";

    /**
     * The attribute of the class that Holdfast's weaver keeps for ajc. It holds a {@link Delta} from the bytes before its
     * own length to the compiler's class.
     */
    public static final String COMPILED = "io.holdfast.Compiled";

    /** The attribute of a class that the weaver has stopped from running. It holds the class as it was. */
    public static final String REFUSED = "io.holdfast.Refused";

    /** Where the constant pool starts: after the magic number, the version and its own size. */
    private static final int POOL = 10;

    private static final int DIFF_HEAD = Short.BYTES + Integer.BYTES;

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
        // The attribute ends in a length and that many bytes. What comes before them takes all of ajc to read.
        for (int start = state.position() + Integer.BYTES; start + DIFF_HEAD <= state.limit(); start++) {
            ClassFile original =
                    state.getInt(start - Integer.BYTES) == state.limit() - start ? restore(woven, state, start) : null;
            if (original != null) {
                return original;
            }
        }
        return null;
    }

    /** ajc keeps the size of the original's constant pool, how many bytes after it the classes share, and the rest. */
    private static @Nullable ClassFile restore(ClassFile woven, ByteBuffer state, int start) {
        int shared = state.getInt(start + Short.BYTES);
        if (shared < 0 || shared > state.position() - POOL) {
            return null;
        }
        int rest = start + DIFF_HEAD;
        byte[] bytes = ByteBuffer.allocate(POOL + shared + state.limit() - rest)
                .put(woven.bytes(), 0, POOL - Short.BYTES)
                .putShort(state.getShort(start))
                .put(woven.bytes(), POOL, shared)
                .put(woven.bytes(), rest, state.limit() - rest)
                .array();
        try {
            ClassFile original = asCompiled(new ClassFile(woven.origin(), bytes));
            return original.readDeclarations().name.equals(woven.name()) ? original : null;
        } catch (ToolException movedByAnotherTool) {
            return null;
        }
    }

    private static ClassFile asCompiled(ClassFile kept) {
        ByteBuffer delta = kept.attribute(COMPILED);
        if (delta == null) {
            return kept;
        }
        byte[] base = Arrays.copyOf(kept.bytes(), delta.position() - Integer.BYTES);
        return new ClassFile(kept.origin(), kept.interpret(() -> Delta.apply(base, delta)));
    }
}

package io.holdfast.internal.model;

import io.holdfast.internal.model.ConstantPool.Member;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.TreeSet;

/** Finds the writes of a class's own instance fields that ajc has moved into static methods. */
public final class OwnWrites {
    private OwnWrites() {}

    /** The names of the fields that such a method of this class file assigns. */
    public static Set<String> movedIn(byte[] classFile) {
        return ConstantPool.read(classFile, in -> {
            ConstantPool pool = new ConstantPool(in);
            Set<String> fields = new TreeSet<>();
            Outline outline = Outline.read(in, pool);
            for (Outline.Method method : outline.methods()) {
                ByteBuffer code = method.code();
                boolean moved = method.name().contains("_aroundBody");
                for (int at = 0; moved && at < code.limit(); at = Instructions.next(code, at)) {
                    if (Byte.toUnsignedInt(code.get(at)) == Instructions.PUTFIELD) {
                        Member field = pool.member(code.getChar(at + 1));
                        if (field.owner().equals(outline.name())) {
                            fields.add(field.name());
                        }
                    }
                }
            }
            return fields;
        });
    }
}

package io.holdfast.freeze.internal;

import io.holdfast.internal.reflect.FinalFields;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Where a freeze puts the frozen copy of a field's value. It is settled while the freeze only plans. */
enum Placement {
    /** Into the field, by reflection. */
    FIELD,

    /** Into the field, by its own constructor: see {@link ConstructorFreeze}. */
    CONSTRUCTOR,

    /** Beside the field, where only woven reads find it: see {@link FrozenViews}. */
    VIEW;

    /**
     * Chooses for one field. Where the JVM objects to writing a final one, a view takes the place of the write, unless a
     * clone or a serialized copy would then show the edits of whoever supplied the value.
     *
     * @param constructor the freeze that ends a constructor, if this is one
     * @param belated whether this is the freeze of an immutable object that a copy or a framework has filled. Its values
     *     came from no caller.
     * @throws io.holdfast.MisuseException if only a write will do, and the JVM denies it
     */
    static Placement of(Object owner, FieldInfo info, @Nullable ConstructorFreeze constructor, boolean belated) {
        if (!info.isFinal()) {
            return FIELD;
        }
        if (constructor != null && constructor.assigns(owner, info.field)) {
            return CONSTRUCTOR;
        }
        if (info.field.getDeclaringClass().isRecord()) {
            return VIEW;
        }
        if (FinalFields.ARE_RESTRICTED && info.hasAdvisedReads()) {
            if (belated || !(owner instanceof Cloneable || isSerializedByFields(owner))) {
                return VIEW;
            }
            // An immutable object promises more than a frozen one: its copies are immutable too.
            if (!(constructor != null && isCopiedWith(constructor.created, owner)) && !info.isWritable(owner)) {
                return VIEW;
            }
        }
        info.requireWritable(owner);
        return FIELD;
    }

    private static boolean isCopiedWith(Object root, Object owner) {
        return root == owner || (isSerializedByFields(root) && isSerializedByFields(owner));
    }

    private static boolean isSerializedByFields(Object object) {
        return object instanceof Serializable && !(object instanceof Enum);
    }
}

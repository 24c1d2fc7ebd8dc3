package io.holdfast.field;

import io.holdfast.field.internal.WriteOnceField;

/** Questions about {@link WriteOnce} fields. */
public final class Fields {
    private Fields() {}

    /**
     * Tells whether a {@link WriteOnce} field has had its write. Of two fields with one name, the subclass's is meant.
     *
     * @param objectOrClass the object, or the class for a static field
     * @throws io.holdfast.MisuseException if there is no such write-once field
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static boolean isWritten(Object objectOrClass, String field) {
        return WriteOnceField.isWritten(objectOrClass, field);
    }
}

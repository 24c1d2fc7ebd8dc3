package io.holdfast.internal.reflect;

import io.holdfast.MisuseException;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/** What the JVM says to a reflective write of a final field. From JDK 26 on it warns of one, and can be told to deny it. */
public final class FinalFields {
    /** Tells whether such a write may draw a warning or be denied. No API says which, short of making one. */
    public static final boolean ARE_RESTRICTED = Runtime.version().feature() >= 26;

    private FinalFields() {}

    /** Throws what is due when the JVM has refused a write to a field that is accessible. */
    public static RuntimeException failure(Field field, IllegalAccessException cause) {
        if (!Modifier.isFinal(field.getModifiers())) {
            throw new LinkageError(cause.getMessage(), cause);
        }
        // The JVM judges the module that writes, and not the one that declares the field.
        Module writer = FinalFields.class.getModule();
        MisuseException refusal = ReflectionRules.FINAL_FIELD_DENIED.misuse(
                Names.of(field), writer.isNamed() ? writer.getName() : "ALL-UNNAMED");
        refusal.initCause(cause);
        throw refusal;
    }
}

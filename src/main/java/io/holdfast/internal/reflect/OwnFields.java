package io.holdfast.internal.reflect;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The one use of reflection that every first use makes. It stands apart so that {@link Reflection} need not be loaded.
 */
public final class OwnFields {
    private OwnFields() {}

    /** A handle on a field of the caller's own class. */
    public static VarHandle handle(MethodHandles.Lookup caller, String name, Class<?> type) {
        try {
            return caller.findVarHandle(caller.lookupClass(), name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}

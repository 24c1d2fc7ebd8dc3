package io.holdfast.internal.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Questions about boxed values on their way to a typed member. */
public final class Values {
    private Values() {}

    /** The box of a primitive type, or the type itself. */
    public static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    /** Tells whether a member of this type, whose {@link #boxed} type is given too, can take the value as it is. */
    public static boolean fits(Class<?> type, Class<?> boxed, @Nullable Object value) {
        return value == null ? !type.isPrimitive() : boxed.isInstance(value);
    }

    /** What a field of this type holds before its first assignment. */
    public static @Nullable Object defaultOf(Class<?> type) {
        return type.isPrimitive() && type != void.class ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    /** Names a value's type for a message, which must never show the value. */
    public static String typeOf(@Nullable Object value) {
        return value == null ? "null" : value.getClass().getTypeName();
    }
}

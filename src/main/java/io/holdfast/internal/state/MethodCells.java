package io.holdfast.internal.state;

import io.holdfast.internal.joinpoint.JoinPoints;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** What the cells that keep a method's result have in common. The key of each is the method's join point. */
public final class MethodCells {
    private static final Object NULL = new Object();

    private MethodCells() {}

    /**
     * The hash of a method's cell. Each class numbers its join points from zero, so the numbers are spread out to leave
     * room in the table for the cells of a subclass and of other features.
     */
    public static int hash(JoinPoint.StaticPart point) {
        return JoinPoints.ready(point).getId() * 3;
    }

    /** Gives a stand-in for a null result, so that null can mean "no result". */
    public static Object mask(@Nullable Object result) {
        return result == null ? NULL : result;
    }

    public static @Nullable Object unmask(Object masked) {
        return masked == NULL ? null : masked;
    }
}

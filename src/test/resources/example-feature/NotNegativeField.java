package io.holdfast.field.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Field;
import org.aspectj.lang.JoinPoint;

/** Checks the writes of {@code @NotNegative} fields. */
public final class NotNegativeField {
    private static final JoinPointCache<Field> FIELDS =
            new JoinPointCache<>(write -> JoinPoints.advisedField(write, new NotNegativeRules()));

    private NotNegativeField() {}

    public static void check(JoinPoint.StaticPart write, int value) {
        Field field = FIELDS.get(write);
        if (value < 0) {
            throw new ViolationException(Names.of(field) + " is @NotNegative. Write zero or more.");
        }
    }
}

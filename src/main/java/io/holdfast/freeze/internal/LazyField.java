package io.holdfast.freeze.internal;

import io.holdfast.freeze.LazyInit;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.reflect.FieldCache;
import java.lang.reflect.Field;
import java.util.Objects;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One {@link LazyInit} field, and the judge of a getter's write to it in a frozen object. */
final class LazyField {
    private static final FieldCache<LazyField> DECLARED = new FieldCache<>(LazyField::new);
    private static final JoinPointCache<LazyField> SITES =
            new JoinPointCache<>(point -> DECLARED.get(JoinPoints.advisedField(point, new LazyInitRules())));

    final Field field;

    private LazyField(Field field) {
        this.field = field;
    }

    /**
     * Judges the write, and freezes the value. The caller must then {@linkplain Fill#claim claim} the field.
     *
     * @return null if the write would change nothing
     * @throws FrozenException if it is a change
     */
    static @Nullable Fill prepare(
            JoinPoint.StaticPart write, JoinPoint.StaticPart method, Object target, @Nullable Object value) {
        FrozenState.sealIfDue(target);
        LazyField lazy = SITES.get(write);
        FieldInfo info = Objects.requireNonNull(ClassShape.of(target.getClass()).infoOf(lazy.field));
        if (info.storedExternally) {
            throw RefusedWrites.refusal(target, write);
        }
        Fills fills = Fills.of(target);
        String name = JoinPoints.simpleName(method);
        Object held = info.read(target);
        if (isSame(info, held, value)) {
            return null;
        }
        if (value == null || (!isDefault(info, held) && !fills.isRace(lazy, name, held, value))) {
            throw RefusedWrites.refusal(target, write);
        }
        Object frozen = info.scalar || info.shallow ? value : Freezer.freezeFor(target, info, value);
        return new Fill(fills, lazy, info, target, name, value, frozen);
    }

    static boolean isDefault(FieldInfo info, @Nullable Object value) {
        return value == null || (info.field.getType().isPrimitive() && isZero(value));
    }

    static boolean isZero(Object value) {
        return value instanceof Number number
                ? Double.doubleToRawLongBits(number.doubleValue()) == 0
                : value.equals(false) || value.equals('\0');
    }

    /**
     * Tells whether a write changes nothing, as in {@code names = orEmpty(names)}, which many getters run every time.
     */
    private static boolean isSame(FieldInfo info, @Nullable Object held, @Nullable Object value) {
        return held == value || ((info.defensive || ClassShape.isValue(value)) && Objects.deepEquals(held, value));
    }
}

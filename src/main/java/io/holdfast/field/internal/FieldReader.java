package io.holdfast.field.internal;

import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Slot;
import io.holdfast.internal.enhancer.EnhancedField;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.rule.Facts;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the value of a field that has a rule, from its store if it has one. No advice runs. A static field ignores the
 * target.
 */
final class FieldReader {
    private final Field field;
    private final @Nullable Slot slot;
    private final @Nullable EnhancedField enhanced;

    FieldReader(Field field, long facts) {
        this.slot = (facts & Facts.KEPT_ELSEWHERE) == 0 ? null : Callbacks.slot(field);
        this.field = slot == null ? Reflection.open(field) : field;
        // Ebean's getter puts an empty collection into a field that is null, which would count as its one write.
        this.enhanced =
                Collection.class.isAssignableFrom(field.getType()) || Map.class.isAssignableFrom(field.getType())
                        ? null
                        : EnhancedField.of(field);
    }

    boolean isKeptElsewhere() {
        return slot != null;
    }

    /** Tells whether the value is anything but null, false or a zero without a sign. */
    boolean holdsValue(@Nullable Object target) {
        Class<?> type = field.getType();
        if (!type.isPrimitive()) {
            return read(target) != null;
        }
        // Every other number widens to a double that has a bit set.
        return type == boolean.class
                ? Boolean.TRUE.equals(read(target))
                : Double.doubleToRawLongBits(readReal(target)) != 0;
    }

    @Nullable
    Object read(@Nullable Object target) {
        Object owner = ownerOf(target);
        return slot != null ? slot.read(owner) : Reflection.read(field, owner);
    }

    long readWhole(@Nullable Object target) {
        return slot != null ? number(read(target)).longValue() : Reflection.readLong(field, ownerOf(target));
    }

    double readReal(@Nullable Object target) {
        return slot != null ? number(read(target)).doubleValue() : Reflection.readDouble(field, ownerOf(target));
    }

    static Number number(@Nullable Object box) {
        return box instanceof Character letter ? Integer.valueOf(letter) : (Number) Objects.requireNonNull(box);
    }

    /** What to read the field from. An entity's mapper loads it first. */
    private Object ownerOf(@Nullable Object target) {
        if (enhanced != null) {
            enhanced.load(Objects.requireNonNull(target));
        }
        return Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : Objects.requireNonNull(target);
    }
}

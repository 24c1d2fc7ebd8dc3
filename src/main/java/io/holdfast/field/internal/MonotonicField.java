package io.holdfast.field.internal;

import io.holdfast.ViolationException;
import io.holdfast.field.Monotonic;
import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Facts;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Throwables;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Monotonic} field. Where a method takes a target, that is ignored, and may be null, for a static field.
 *
 * <p>The write itself is the user's, and other features may still refuse it or send it to a store, so a compare-and-set
 * cannot stand in for it. A {@link Turn} spans the comparison and the write instead. All of an object's fields share
 * one, so that those who write several at once cannot take them in different orders.
 */
final class MonotonicField {
    private static final FieldCache<MonotonicField> DECLARED = new FieldCache<>(new Function<>() {
        @Override
        public MonotonicField apply(Field field) {
            return new MonotonicField(field);
        }
    });
    private static final JoinPointCache<MonotonicField> SITES = new JoinPointCache<>(new Function<>() {
        @Override
        public MonotonicField apply(JoinPoint.StaticPart point) {
            return of(JoinPoints.field(point));
        }
    });

    private final Field field;
    private final long step;
    private final boolean whole;
    private final @Nullable Class<?> staticOwner;
    private final FieldReader reader;

    private MonotonicField(Field field) {
        this.field = field;
        this.step = (ClassFacts.of(field) & Facts.STEPPED) == 0
                ? 0
                : Objects.requireNonNull(ReflectedType.annotation(field, Monotonic.class))
                        .value("step", Long.class, 0L);
        this.whole = field.getType() != float.class && field.getType() != double.class;
        this.staticOwner = Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : null;
        this.reader = new FieldReader(field);
    }

    static MonotonicField of(Field field) {
        return DECLARED.get(field);
    }

    static MonotonicField at(JoinPoint.StaticPart write) {
        return SITES.get(write);
    }

    /** The object or class whose writers take turns. */
    Object owner(@Nullable Object target) {
        return staticOwner != null ? staticOwner : Objects.requireNonNull(target);
    }

    /** Refuses a write to a byte, short, char, int or long that breaks the rule. It must be this thread's turn. */
    void checkWhole(@Nullable Object target, long value) {
        if (!allows(reader.readWhole(target), value)) {
            throw refusal();
        }
    }

    /** As {@link #checkWhole}, for a float or a double. */
    void checkReal(@Nullable Object target, double value) {
        if (!allows(reader.readReal(target), value)) {
            throw refusal();
        }
    }

    /** Takes a turn and checks a write of the box of the field's type. The caller must settle the result. */
    Permit admitBoxed(Object target, Object value) {
        if (Construction.isUnderWay(owner(target))) {
            return Permit.GRANTED;
        }
        Permit turn = Turn.take(owner(target));
        try {
            if (whole) {
                checkWhole(target, FieldReader.number(value).longValue());
            } else {
                checkReal(target, FieldReader.number(value).doubleValue());
            }
            return turn;
        } catch (Throwable refusedOrUnreadable) {
            turn.settle(false);
            throw Throwables.rethrow(refusedOrUnreadable);
        }
    }

    private boolean allows(long current, long value) {
        return value >= current && (step == 0 || value - current == step);
    }

    private boolean allows(double current, double value) {
        if (step == 0) {
            // A constructor may leave NaN for "none yet", and any number may follow that.
            return !Double.isNaN(value) && (value >= current || Double.isNaN(current));
        }
        // Rounded as the user's own addition is. A step that is lost in rounding adds nothing.
        double stepped = field.getType() == float.class ? (float) current + (float) step : current + (double) step;
        return value > current && value == stepped;
    }

    private ViolationException refusal() {
        return new ViolationException(Names.of(field)
                + (step == 0
                        ? " is @Monotonic, and this write would lower it or make it NaN. Write at least its current"
                                + " value, and check for an overflow or a racing writer."
                        : " is @Monotonic(step = " + step + "), and this write would not raise it by exactly that. Add"
                                + " the step to its current value, and check for an overflow or a racing writer."));
    }
}

package io.holdfast.field.internal;

import io.holdfast.ViolationException;
import io.holdfast.field.Monotonic;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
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
public final class MonotonicField {
    private static final JoinPointCache<MonotonicField> SITES = new JoinPointCache<>(new Function<>() {
        @Override
        public MonotonicField apply(JoinPoint.StaticPart point) {
            return new MonotonicField(JoinPoints.advisedField(point, FieldFacts.MONOTONIC));
        }
    });

    private final Field field;
    private final long step;
    private final boolean whole;
    private final @Nullable Class<?> staticOwner;
    private final FieldReader reader;

    MonotonicField(Field field) {
        long facts = ClassFacts.of(field);
        this.field = field;
        this.step = (facts & FieldFacts.STEPPED) == 0
                ? 0
                : Objects.requireNonNull(ReflectedType.annotation(field, Monotonic.class))
                        .value("step", Long.class, 0L);
        this.whole = field.getType() != float.class && field.getType() != double.class;
        this.staticOwner = Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : null;
        this.reader = new FieldReader(field, facts);
    }

    public static MonotonicField at(JoinPoint.StaticPart write) {
        return SITES.get(write);
    }

    /** The turn that must span the check and the write. It is null during construction, when any write passes. */
    public @Nullable Turn turnOf(@Nullable Object target, JoinPoint.@Nullable StaticPart write) {
        KnownClass caller = KnownClass.at(write);
        Object owner = staticOwner != null ? staticOwner : Objects.requireNonNull(target);
        return Construction.isUnderWay(owner, caller) ? null : Turn.of(owner, caller);
    }

    /** Refuses a write to a byte, short, char, int or long that breaks the rule. The caller has taken the turn. */
    public void checkWhole(@Nullable Object target, long value) {
        if (!allows(reader.readWhole(target), value)) {
            throw refusal();
        }
    }

    /** As {@link #checkWhole}, for a float or a double. */
    public void checkReal(@Nullable Object target, double value) {
        if (!allows(reader.readReal(target), value)) {
            throw refusal();
        }
    }

    /** Checks one of Holdfast's own writes, of the box of the field's type. The caller must settle the result. */
    Permit admitBoxed(Object target, Object value) {
        Turn turn = turnOf(target, null);
        if (turn == null) {
            return Permit.GRANTED;
        }
        long before = turn.take();
        try {
            if (whole) {
                checkWhole(target, FieldReader.number(value).longValue());
            } else {
                checkReal(target, FieldReader.number(value).doubleValue());
            }
            return turn.reserve(before);
        } catch (Throwable refused) {
            turn.holder = before;
            throw refused;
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

package io.holdfast.field.internal;

import io.holdfast.ViolationException;
import io.holdfast.field.Monotonic;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.FeatureCallbacks.Slot;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Monotonic} field. Where a method takes a target, that is ignored, and may be null, for a static field.
 *
 * <p>The write itself is the user's, and other features may still refuse it or send it to a store, so a compare-and-set
 * cannot stand in for it. A lock spans the comparison and the write instead. All of an object's fields share one, so that
 * those who write several at once cannot take them in different orders.
 */
final class MonotonicField {
    private static final FieldCache<MonotonicField> DECLARED = new FieldCache<>(MonotonicField::new);

    private static final JoinPointCache<MonotonicField> SITES =
            new JoinPointCache<>(point -> of(JoinPoints.field(point)));

    private final Field field;
    private final long step;
    private final boolean whole;
    private final @Nullable Class<?> staticOwner;
    private final @Nullable Slot slot;

    /** Widens to long if the field is whole, and else to double. */
    private final MethodHandle getter;

    private MonotonicField(Field field) {
        this.field = field;
        this.step = Objects.requireNonNull(ReflectedType.annotation(field, Monotonic.class))
                .value("step", Long.class, 0L);
        this.whole = field.getType() != float.class && field.getType() != double.class;
        this.staticOwner = Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : null;
        this.slot = Callbacks.slot(field);
        this.getter =
                Reflection.getter(field).asType(MethodType.methodType(whole ? long.class : double.class, Object.class));
    }

    static MonotonicField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    static MonotonicField of(Field field) {
        return DECLARED.get(field);
    }

    /** Takes the lock that the writers of this owner's fields share. The caller must release it. */
    @SuppressWarnings("LockNotBeforeTry")
    static Lock takeTurn(Object owner) {
        Lock lock = Turn.of(owner).lock;
        lock.lock();
        return lock;
    }

    static void release(@Nullable Lock held) {
        if (held != null) {
            held.unlock();
        }
    }

    /** Allows a write to a byte, short, char, int or long, or throws. The caller writes, and must then {@link #release}. */
    @Nullable
    Lock admitWhole(@Nullable Object target, long value) {
        return admit(target, value, 0);
    }

    /** As {@link #admitWhole}, for a float or a double. */
    @Nullable
    Lock admitReal(@Nullable Object target, double value) {
        return admit(target, 0, value);
    }

    /** As {@link #admitWhole}, for the box of the field's type. */
    @Nullable
    Lock admitBoxed(Object target, Object value) {
        return admit(target, number(value).longValue(), number(value).doubleValue());
    }

    private @Nullable Lock admit(@Nullable Object target, long wholeValue, double realValue) {
        Object owner = staticOwner != null ? staticOwner : Objects.requireNonNull(target);
        if (Construction.isUnderWay(owner)) {
            return null;
        }
        Lock lock = takeTurn(owner);
        try {
            if (!(whole ? allows(readWhole(owner), wholeValue) : allows(readReal(owner), realValue))) {
                throw refusal();
            }
            return lock;
        } catch (Throwable refusedOrUnreadable) {
            lock.unlock();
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

    private long readWhole(Object owner) throws Throwable {
        return slot != null ? number(slot.read(owner)).longValue() : (long) getter.invokeExact(owner);
    }

    private double readReal(Object owner) throws Throwable {
        return slot != null ? number(slot.read(owner)).doubleValue() : (double) getter.invokeExact(owner);
    }

    private ViolationException refusal() {
        return new ViolationException(Names.of(field)
                + (step == 0
                        ? " is @Monotonic, and this write would lower it or make it NaN. Write at least its current"
                                + " value, and check for an overflow or a racing writer."
                        : " is @Monotonic(step = " + step + "), and this write would not raise it by exactly that. Add"
                                + " the step to its current value, and check for an overflow or a racing writer."));
    }

    private static Number number(@Nullable Object box) {
        return box instanceof Character letter ? Integer.valueOf(letter) : (Number) Objects.requireNonNull(box);
    }

    /** Lets the writers of one owner's fields take turns. */
    private static final class Turn extends Cell {
        // Construction's cell has 0, and a static field needs both.
        private static final int HASH = 1;

        final Lock lock = new ReentrantLock();

        private Turn() {
            super(Turn.class, HASH);
        }

        static Turn of(Object owner) {
            return States.find(owner, Turn.class, HASH) instanceof Turn known ? known : States.add(owner, new Turn());
        }
    }
}

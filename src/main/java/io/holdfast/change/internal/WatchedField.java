package io.holdfast.change.internal;

import io.holdfast.Property;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.FeatureCallbacks.Slot;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.ReflectedProperty;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One observed or tracked field. All instances for it share one {@link #field}, which so compares by identity. */
final class WatchedField {
    private static final FieldCache<WatchedField> DECLARED = new FieldCache<>(WatchedField::new);
    private static final JoinPointCache<WatchedField> SITES =
            new JoinPointCache<>(point -> DECLARED.get(JoinPoints.field(point)));

    final Field field;
    final Property property;

    private final @Nullable Slot slot;
    private final MethodHandle getter;

    /** Another feature's annotation on the field can make a write end normally and leave the value as it was. */
    private final boolean mayDropWrites;

    private WatchedField(Field field) {
        this.field = Reflection.open(field);
        this.property = ReflectedProperty.of(field);
        this.slot = Callbacks.slot(field);
        this.getter = Reflection.getter(field).asType(MethodType.genericMethodType(1));
        FieldModel model = ReflectedType.model(field);
        this.mayDropWrites =
                model != null && model.annotations().stream().anyMatch(found -> Names.isHoldfast(found.type()));
    }

    private WatchedField(WatchedField unpinned, Slot slot) {
        this.field = unpinned.field;
        this.property = unpinned.property;
        this.slot = slot;
        this.getter = unpinned.getter;
        this.mayDropWrites = unpinned.mayDropWrites;
    }

    static WatchedField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    /** This field in the store that the target has now. Which store that is may depend on the target's other fields. */
    WatchedField pinned(Object target) {
        return slot == null ? this : new WatchedField(this, slot.pinned(target));
    }

    boolean isSameField(WatchedField other) {
        return field.equals(other.field);
    }

    WatchedField unpinned() {
        return DECLARED.get(field);
    }

    /** Tells whether the value is kept outside the field, where reading and writing it can fail. */
    boolean isExternal() {
        return slot != null;
    }

    @Nullable
    Object read(Object target) {
        try {
            return slot != null ? slot.read(target) : (Object) getter.invokeExact(target);
        } catch (Throwable thrown) {
            throw Throwables.rethrow(thrown);
        }
    }

    /** The value, or {@link Readings#FAILED}. */
    private @Nullable Object reading(Object target) {
        try {
            return read(target);
        } catch (Exception unreadable) {
            return Readings.FAILED;
        }
    }

    /** What a write that ended normally made of the old reading. */
    @Nullable
    Object outcome(Object target, @Nullable Object old, @Nullable Object written) {
        if (slot != null) {
            Object stored = reading(target);
            return stored == Readings.FAILED ? written : stored;
        }
        // A value that is not the written one came from another writer, who reports it.
        // On a frozen object, that is a getter that has lost the race to fill the field.
        return (mayDropWrites || Callbacks.isFixed(target)) && Readings.differ(read(target), written) ? old : written;
    }

    /** Checks no rule. */
    void write(Object target, @Nullable Object value) {
        if (slot != null) {
            slot.write(target, value);
            return;
        }
        Reflection.write(field, target, value);
    }
}

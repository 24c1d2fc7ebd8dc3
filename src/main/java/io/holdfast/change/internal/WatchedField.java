package io.holdfast.change.internal;

import io.holdfast.Property;
import io.holdfast.change.Deep;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.callback.FeatureCallbacks.Slot;
import io.holdfast.internal.collection.CollectionField;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.Equality;
import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.property.FieldAccess;
import io.holdfast.internal.property.ReflectedProperty;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One observed or tracked field. All instances for it share one {@link #field}, which so compares by identity. */
final class WatchedField {
    private static final FieldCache<WatchedField> DECLARED = new FieldCache<>(WatchedField::new);
    private static final JoinPointCache<WatchedField> SITES =
            new JoinPointCache<>(point -> DECLARED.get(JoinPoints.advisedField(point, new ChangeRules())));

    final Field field;
    final Property property;

    /** Null unless the field holds a watched collection. */
    final @Nullable CollectionField collection;

    /** Whether the edits of its collection are changes, so that its readings are {@link CollectionState}s. */
    final boolean hasDeepCollection;

    private final @Nullable Dependents dependents;
    private final @Nullable Slot slot;
    private final FieldAccess access;

    /** Another feature's annotation on the field can make a write end normally and leave the value as it was. */
    private final boolean mayDropWrites;

    private WatchedField(Field field) {
        this.field = Reflection.open(field);
        this.property = ReflectedProperty.of(field);
        this.collection = CollectionField.of(field);
        this.hasDeepCollection = collection != null && ReflectedType.has(field, Deep.class);
        this.dependents = Callbacks.dependents(field);
        this.slot = Callbacks.slot(field);
        this.access = FieldAccess.of(field);
        FieldModel model = ReflectedType.model(field);
        this.mayDropWrites =
                model != null && model.annotations().stream().anyMatch(found -> Names.isHoldfast(found.type()));
    }

    private WatchedField(WatchedField unpinned, Slot slot) {
        this.field = unpinned.field;
        this.property = unpinned.property;
        this.collection = null;
        this.hasDeepCollection = false;
        this.dependents = null;
        this.slot = slot;
        this.access = unpinned.access;
        this.mayDropWrites = unpinned.mayDropWrites;
    }

    static WatchedField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    static WatchedField of(Field field) {
        return DECLARED.get(field);
    }

    /** This field in the store that the target has now. Which store that is may depend on the target's other fields. */
    WatchedField pinned(Object target) {
        return slot == null ? this : new WatchedField(this, slot.pinned(target));
    }

    boolean isSameField(WatchedField other) {
        return access == other.access;
    }

    WatchedField unpinned() {
        return DECLARED.get(field);
    }

    /** Tells whether the value is kept outside the field, where reading and writing it can fail. */
    boolean isExternal() {
        return slot != null;
    }

    /** The value as the user's code sees it, or the state of a deep collection. */
    @Nullable
    Object read(Object target) {
        Object held = held(target);
        if (collection == null || held == null) {
            return held;
        }
        Object shown = collection.shown(target, held);
        return hasDeepCollection && shown != null ? CollectionState.of(shown) : shown;
    }

    /** The value as reflection or the store has it. */
    @Nullable
    Object held(Object target) {
        Object inField = access.held(target);
        return slot != null ? slot.read(target) : inField;
    }

    /** The value, or {@link Readings#FAILED}. */
    @Nullable
    Object reading(Object target) {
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
        if (collection != null) {
            return read(target);
        }
        // A value that is not the written one came from another writer, who reports it.
        // On a frozen object, that is a getter that has lost the race to fill the field.
        return (mayDropWrites || Callbacks.isFixed(target)) && Readings.differ(read(target), written) ? old : written;
    }

    /** Writes the value without checking any rule. */
    void write(Object target, @Nullable Object value) {
        if (slot != null) {
            slot.write(target, value);
            return;
        }
        if (value instanceof CollectionState state) {
            restore(target, state);
        } else {
            access.assign(target, collection == null ? value : collection.toHold(target, value));
        }
    }

    /** Throws if the field is an entity's, and its mapper would not save a write of Holdfast's. */
    void requireWritable() {
        access.requireWritable();
    }

    /** Tells whether writing this value edits the collection that the field holds, and assigns nothing. */
    boolean refills(Object target, @Nullable Object value) {
        if (!(value instanceof CollectionState state)) {
            return false;
        }
        Object held = held(target);
        return held != null
                && !Containers.isReadOnly(held)
                && (held == state.container || isFinal() || HibernateObjects.isPersistentCollection(held));
    }

    boolean isFinal() {
        return Modifier.isFinal(field.getModifiers());
    }

    private void restore(Object target, CollectionState state) {
        if (!refills(target, state)) {
            state.fill(state.container);
            access.assign(
                    target,
                    collection == null || state.view == null ? state.container : collection.toHold(target, state.view));
            return;
        }
        Object held = Objects.requireNonNull(held(target));
        if (dependents == null) {
            state.fill(held);
            return;
        }
        @Nullable Object[] before = Containers.itemsOf(held);
        dependents.beginEdit(target, false);
        boolean changed = true;
        try {
            state.fill(held);
            changed = !Equality.areSame(before, Containers.itemsOf(held));
        } finally {
            dependents.endEdit(target, changed);
        }
    }
}

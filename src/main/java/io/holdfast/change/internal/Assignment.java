package io.holdfast.change.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.model.Packages;
import io.holdfast.internal.reflect.Reflection;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One write of a {@link BulkAssignment}. */
final class Assignment {
    final Object target;

    WatchedField field;

    private final @Nullable Object value;
    private final Purpose purpose;
    private @Nullable Object old;

    /** Null where no write is needed, or none was asked for yet. */
    private @Nullable Permit permit;

    private boolean written;

    private Assignment(Object target, WatchedField field, @Nullable Object value, Purpose purpose) {
        this.target = target;
        this.field = field;
        this.value = value;
        this.purpose = purpose;
    }

    static Assignment restoring(Object target, WatchedField field, @Nullable Object original) {
        return new Assignment(target, field, original, Purpose.RESTORE);
    }

    /** Puts back the very object that a field held, in place of an equal one. That is no change, so a rule cannot fail it. */
    static Assignment ofEqual(Object target, WatchedField field, @Nullable Object original) {
        return new Assignment(target, field, original, Purpose.RESTORE_EQUAL);
    }

    static Assignment repeating(Object target, WatchedField field, @Nullable Object latest) {
        return new Assignment(target, field, latest, Purpose.REPEAT);
    }

    /** A set or map looks at its elements, so it is filled after their own fields have been written. */
    boolean fillsCollection() {
        return value instanceof CollectionState;
    }

    /** Adopts the children that the target is to get, so that its listeners are found from them. */
    void offer() {
        DeepField deep = DeepField.of(field.field);
        if (deep != null) {
            deep.adopt(target, Arrays.asList(deep.itemsIn(value, false)));
        }
    }

    void permit() {
        field.requireWritable();
        old = field.read(target);
        if (purpose != Purpose.RESTORE_EQUAL) {
            permit = Readings.differ(old, value) ? ask() : null;
        } else if ((!Readings.areIdentical(old, value)
                        || (value instanceof CollectionState state && state.needsRefilling()))
                && !field.isExternal()
                && !field.field.getType().isPrimitive()) {
            try {
                permit = ask();
            } catch (ViolationException refused) {
                permit = null;
            }
        }
    }

    void write() {
        field = field.pinned(target);
        if (field.isExternal() && Readings.differ(old, field.read(target))) {
            // An earlier write has chosen another store, whose value has yet to be judged.
            settle();
            permit();
        }
        if (permit != null && permit != Permit.DROPPED) {
            // Filling a collection can fail half-way.
            written = field.refills(target, value);
            field.write(target, value);
            written = true;
        }
    }

    void undo(Throwable cause) {
        try {
            if (written) {
                field.write(target, old);
                written = false;
            }
        } catch (Throwable failure) {
            if (failure != cause) {
                cause.addSuppressed(failure);
            }
        }
    }

    void settle() {
        if (permit != null) {
            permit.settle(written);
            permit = null;
        }
    }

    /** Makes the target the parent of the children that it has got. */
    void adopt() {
        DeepField deep = DeepField.of(field.field);
        if (deep != null) {
            Holding.of(target, deep).adoptValue(deep.held(target));
        }
    }

    void report(Edit edit) {
        if (written) {
            edit.report(field, old, field.outcome(target, old, value));
        }
        if (purpose != Purpose.REPEAT && field.hasDeepCollection && !Readings.differ(field.read(target), value)) {
            ChangeLog.forget(target, field);
        }
    }

    private Permit ask() {
        boolean refills = field.refills(target, value);
        if (refills && !Callbacks.isFixed(target)) {
            return Permit.GRANTED;
        }
        Object shown = Readings.shown(value);
        Permit granted;
        try {
            granted = Callbacks.permit(target, field.field, shown);
        } catch (ViolationException refusal) {
            throw explained(refusal);
        }
        if (field.isFinal() && !refills) {
            granted.settle(false);
            throw new ViolationException(
                    field.property + " is final and holds a collection that cannot be edited, so it"
                            + " cannot take other contents. Give it a collection that can, such as an ArrayList.");
        }
        return granted;
    }

    /** A rule's refusal speaks of an assignment, which the user has not written. This adds who needed the write. */
    private ViolationException explained(ViolationException refusal) {
        if (!Packages.isOfLibrary(refusal.getClass().getName())) {
            return refusal;
        }
        String failure = purpose == Purpose.REPEAT
                ? "applyChangesTo cannot repeat the change of " + field.property + " on the other object"
                : "rejectChanges() cannot undo the change of " + field.property;
        String remedy = Callbacks.isFixed(target)
                ? ""
                : " If the write is not to be " + (purpose == Purpose.REPEAT ? "repeated" : "undone")
                        + ", mark the field @Untracked, or call acceptChanges() after writing it.";
        String message = failure + ", and so has changed nothing." + remedy + " The refusal: " + refusal.getMessage();
        return Reflection.construct(Reflection.constructor(refusal.getClass(), String.class), message);
    }

    private enum Purpose {
        RESTORE,
        RESTORE_EQUAL,
        REPEAT
    }
}

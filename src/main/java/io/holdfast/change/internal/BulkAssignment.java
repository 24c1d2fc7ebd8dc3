package io.holdfast.change.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Assigns several fields of one object, all or none.
 *
 * <p>Every write is permitted before the first is made. They are made in order of first change, because one field may
 * choose the store of the next. If a write to a store fails, those before it get their values back. One that cannot has
 * really changed, and is reported as such.
 */
public final class BulkAssignment {
    /** The same order on every thread, so that two transfers never wait for each other's permits. */
    private static final Comparator<Assignment> PERMIT_ORDER =
            Comparator.comparing(assignment -> assignment.field.field.toString());

    private BulkAssignment() {}

    public static void reject(Object target) {
        Callbacks.around(target, true, () -> {
            List<Assignment> assignments = new ArrayList<>();
            for (ChangeLog.Entry entry : ChangeLog.entries(target)) {
                if (entry.original == Readings.FAILED) {
                    throw new ViolationException(entry.field.property + " could not be read before it was changed, so"
                            + " rejectChanges has no value to restore. Call acceptChanges after repairing a field.");
                }
                Object present = entry.field.read(target);
                if (Readings.differ(present, entry.original)) {
                    assignments.add(new Assignment(entry.field, entry.original));
                } else {
                    // It was set back unseen, by reflection or in a store.
                    ChangeLog.record(target, entry.field, entry.latest, present);
                }
            }
            return assign(target, assignments);
        });
    }

    public static void apply(Object source, Object target) {
        for (FieldModel field : ChangeRules.watchedFields(ReflectedType.of(source.getClass()))) {
            if (!ReflectedType.reflect(field.owner()).isInstance(target)) {
                throw ChangeRules.OTHER_CLASS.misuse(field, Names.of(target.getClass()), field.owner());
            }
        }
        List<Assignment> assignments = ChangeLog.entries(source).stream()
                .map(entry -> new Assignment(entry.field.unpinned(), entry.latest))
                .toList();
        Callbacks.around(target, true, () -> assign(target, assignments));
    }

    private static Object assign(Object target, List<Assignment> assignments) {
        Edit edit = new Edit(target);
        try {
            edit.prepare();
            try {
                writeAll(target, assignments);
            } finally {
                assignments.forEach(Assignment::settle);
                assignments.forEach(assignment -> assignment.report(edit));
            }
        } catch (Throwable failure) {
            throw edit.fail(failure);
        }
        edit.close();
        return target;
    }

    private static void writeAll(Object target, List<Assignment> ordered) {
        ordered.stream().sorted(PERMIT_ORDER).forEachOrdered(assignment -> assignment.permit(target));
        try {
            ordered.forEach(assignment -> assignment.write(target));
        } catch (Throwable failure) {
            for (int i = ordered.size() - 1; i >= 0; i--) {
                ordered.get(i).undo(target, failure);
            }
            throw Throwables.rethrow(failure);
        }
    }

    private static final class Assignment {
        WatchedField field;

        private final @Nullable Object value;
        private @Nullable Object old;

        /** Null where no write is needed, or none was asked for yet. */
        private @Nullable Permit permit;

        private boolean written;

        Assignment(WatchedField field, @Nullable Object value) {
            this.field = field;
            this.value = value;
        }

        void permit(Object target) {
            old = field.read(target);
            if (Readings.differ(old, value)) {
                permit = Callbacks.permit(target, field.field, value);
            }
        }

        void write(Object target) {
            field = field.pinned(target);
            if (field.isExternal() && Readings.differ(old, field.read(target))) {
                // An earlier write has chosen another store, whose value has yet to be judged.
                settle();
                permit(target);
            }
            if (permit != null && permit != Permit.DROPPED) {
                field.write(target, value);
                written = true;
            }
        }

        void undo(Object target, Throwable cause) {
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

        void report(Edit edit) {
            if (written) {
                edit.report(field, old, field.outcome(edit.target, old, value));
            }
        }
    }
}

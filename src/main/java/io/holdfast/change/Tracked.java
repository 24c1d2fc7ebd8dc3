package io.holdfast.change;

import io.holdfast.change.internal.BulkAssignment;
import io.holdfast.change.internal.ChangeLog;
import io.holdfast.change.internal.ChangeRules;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.States;
import java.util.List;
import java.util.Objects;

/**
 * Remembers which instance fields have changed since the outermost constructor returned, or since the last
 * {@link #acceptChanges()}. The {@linkplain io.holdfast.change package} says what a change is. A copy of the object
 * starts with no changes.
 *
 * <p>{@link #rejectChanges()} and {@link #applyChangesTo} assign fields as one of the object's own methods would. They
 * obey every rule on the fields and on the object, and they call no setter and so no hook. They make all their writes
 * or none, and events follow the last write, as for a {@linkplain Changes#batch batch}.
 *
 * @see Untracked
 */
@Feature(ChangeRules.class)
public interface Tracked {
    /**
     * An unmodifiable snapshot with one entry per changed field, in order of first change. A field that is set back
     * drops out, and comes last if it changes again.
     */
    default List<Change> changes() {
        return ChangeLog.entries(States.subject(this)).stream()
                .map(ChangeLog.Entry::toChange)
                .toList();
    }

    /** Makes the present values the ones to compare with, and to go back to. */
    default void acceptChanges() {
        ChangeLog.accept(States.subject(this));
    }

    /**
     * Gives each changed field its old value back.
     *
     * @throws io.holdfast.ViolationException if a rule refuses one of the writes; then none is made
     */
    default void rejectChanges() {
        BulkAssignment.reject(States.subject(this));
    }

    /**
     * Gives each changed field's new value to the same field of another object, where that is tracked and observed like
     * any write. The values are shared, not copied. This object keeps its changes.
     *
     * @throws io.holdfast.MisuseException if the other object lacks one of this object's tracked fields
     * @throws io.holdfast.ViolationException if a rule refuses one of the writes; then none is made
     */
    default void applyChangesTo(Object other) {
        Objects.requireNonNull(other, "applyChangesTo needs the object to change");
        BulkAssignment.apply(States.subject(this), States.subject(other));
    }
}

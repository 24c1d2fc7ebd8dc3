package io.holdfast.change;

import io.holdfast.change.internal.ChangeRules;
import io.holdfast.change.internal.Tracking;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.Subjects;
import java.util.List;
import java.util.Objects;

/**
 * Remembers which of an object's instance fields have changed, and can undo the changes or repeat them on another
 * object. The {@linkplain io.holdfast.change package overview} says what counts as a change.
 *
 * <pre>{@code
 * class Address implements Tracked {
 *     String city = "York";
 * }
 *
 * Address address = new Address();
 * address.city = "Leeds";
 * address.changes().size(); // => 1
 * address.rejectChanges();
 * address.city; // => York
 * }</pre>
 *
 * <p>Tracking starts when the outermost constructor, the one that {@code new} called, returns. It starts afresh at each
 * {@link #acceptChanges()}. A copy of the object starts with no changes.
 *
 * <p>{@link #rejectChanges()} and {@link #applyChangesTo} assign the fields directly, as one of the object's own
 * methods would. They obey every rule on the fields and on the object, but call no setter and no hook. They make all
 * their writes or none. Change events fire after the last write, as they do after a {@linkplain Changes#batch batch}.
 *
 * @see Deep
 * @see Untracked
 */
@Feature(ChangeRules.class)
public interface Tracked {
    /**
     * Returns an unmodifiable snapshot with one entry per changed field, in the order in which the fields first
     * changed. A field that is set back to its old value is no longer listed. If it changes again, it is listed last.
     * The result is an input of a {@link io.holdfast.reactive.Computed @Computed} method.
     */
    default List<Change> changes() {
        return Tracking.changes(Subjects.of(this));
    }

    /**
     * Keeps the current values and empties the list of changes. Later writes are compared with these values, and
     * {@link #rejectChanges()} goes back to them.
     */
    default void acceptChanges() {
        Tracking.accept(Subjects.of(this));
    }

    /**
     * Gives each changed field its old value back.
     *
     * @throws io.holdfast.ViolationException if a rule refuses one of the writes; then none is made
     */
    default void rejectChanges() {
        Tracking.reject(Subjects.of(this));
    }

    /**
     * Writes each changed field's new value to the same field of another object. That object tracks these writes and
     * fires events for them as for any others. The values are shared, not copied. This object keeps its changes.
     *
     * @throws io.holdfast.MisuseException if the other object lacks one of this object's tracked fields
     * @throws io.holdfast.ViolationException if a rule refuses one of the writes; then none is made
     */
    default void applyChangesTo(Object other) {
        Objects.requireNonNull(other, "applyChangesTo needs the object to change");
        Tracking.apply(Subjects.of(this), Subjects.of(other));
    }
}

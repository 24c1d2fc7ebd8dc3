package io.holdfast.change;

import io.holdfast.change.internal.ChangeRules;
import io.holdfast.change.internal.Listeners;
import io.holdfast.internal.rule.Feature;
import java.beans.PropertyChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * Fires one {@link java.beans.PropertyChangeEvent}, named after the field, after every write that changes the value of
 * an instance field. The {@linkplain io.holdfast.change package} says what a change is.
 *
 * <p>Listeners run on the writing thread, in the order in which they were added. If one throws, the write stands, the
 * others are still called, and the writer then gets the first exception with the later ones suppressed. If one writes
 * to the bean, that event waits until the present one has reached every listener. Adding or removing a listener takes
 * effect from the next event, and is safe on any thread. A copy of the bean starts with no listeners.
 *
 * <p>These methods must not be overridden.
 *
 * @see Derived
 * @see Untracked
 * @see Changes#batch
 */
@Feature(ChangeRules.class)
public interface ObservableBean {
    /**
     * Listens to every property, or for a {@link java.beans.PropertyChangeListenerProxy} to the one that it names. A
     * listener that is added twice is called twice. Null is ignored, as everywhere in {@code java.beans}.
     */
    default void addPropertyChangeListener(@Nullable PropertyChangeListener listener) {
        Listeners.of(this).add(null, listener);
    }

    /**
     * Listens to one property. A null listener is ignored.
     *
     * @throws io.holdfast.MisuseException if no observed field or {@link Derived} getter has this name
     */
    default void addPropertyChangeListener(String property, @Nullable PropertyChangeListener listener) {
        Listeners.of(this).add(String.valueOf(property), listener);
    }

    /** Undoes one addition of this very object as a listener to every property, if there was one. */
    default void removePropertyChangeListener(@Nullable PropertyChangeListener listener) {
        Listeners.of(this).remove(null, listener);
    }

    /** Undoes one addition of this very object as a listener to this property, if there was one. */
    default void removePropertyChangeListener(String property, @Nullable PropertyChangeListener listener) {
        Listeners.of(this).remove(String.valueOf(property), listener);
    }
}

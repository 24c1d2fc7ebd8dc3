package io.holdfast.change;

import io.holdfast.change.internal.ChangeRules;
import io.holdfast.change.internal.Listeners;
import io.holdfast.internal.rule.Feature;
import java.beans.PropertyChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * Fires one {@link java.beans.PropertyChangeEvent}, named after the field, after every write that changes the value of
 * an instance field. The {@linkplain io.holdfast.change package overview} says what counts as a change.
 *
 * <pre>{@code
 * class Order implements ObservableBean {
 *     private String status = "open";
 *
 *     void ship() { status = "shipped"; }
 * }
 *
 * Order order = new Order();
 * List<String> heard = new ArrayList<>();
 * order.addPropertyChangeListener(event -> heard.add(event.getPropertyName() + "=" + event.getNewValue()));
 * order.ship();
 * heard; // => [status=shipped]
 * }</pre>
 *
 * <p>Listeners run on the writing thread, in the order in which they were added. If a listener throws, the field keeps
 * its new value and the other listeners still run. The code that wrote the field then gets the first exception, with
 * later ones attached as suppressed exceptions. If a listener writes to the bean, the new event is queued until the
 * current event has reached every listener.
 *
 * <p>Adding or removing a listener takes effect from the next event, and is safe on any thread. A copy of the bean
 * starts with no listeners.
 *
 * <p>The methods of this interface must not be overridden.
 *
 * @see Deep
 * @see Derived
 * @see Untracked
 * @see Changes#batch
 */
@Feature(ChangeRules.class)
public interface ObservableBean {
    /**
     * Adds a listener for every property. A {@link java.beans.PropertyChangeListenerProxy} listens only to the property
     * that it names. A listener that is added twice is called twice. Null is ignored, as everywhere in
     * {@code java.beans}.
     */
    default void addPropertyChangeListener(@Nullable PropertyChangeListener listener) {
        Listeners.of(this).add(null, listener);
    }

    /**
     * Listens to one property. A null listener is ignored.
     *
     * @throws io.holdfast.MisuseException if no observed field or {@link Derived} getter has this name, and it is no path
     *     below a {@link Deep} field
     */
    default void addPropertyChangeListener(String property, @Nullable PropertyChangeListener listener) {
        Listeners.of(this).add(String.valueOf(property), listener);
    }

    /**
     * Removes a listener that was added for every property, and does nothing if it was not. Listeners are compared with
     * {@code ==}. One that was added twice must be removed twice.
     */
    default void removePropertyChangeListener(@Nullable PropertyChangeListener listener) {
        Listeners.of(this).remove(null, listener);
    }

    /**
     * Removes a listener that was added for this property, and does nothing if it was not. Listeners are compared with
     * {@code ==}. One that was added twice must be removed twice.
     */
    default void removePropertyChangeListener(String property, @Nullable PropertyChangeListener listener) {
        Listeners.of(this).remove(String.valueOf(property), listener);
    }
}

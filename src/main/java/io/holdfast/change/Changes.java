package io.holdfast.change;

import io.holdfast.change.internal.Batches;

/**
 * Controls when an {@link ObservableBean} fires its events.
 *
 * <pre>{@code
 * class Line implements ObservableBean {
 *     int quantity = 1;
 * }
 *
 * Line line = new Line();
 * List<String> heard = new ArrayList<>();
 * line.addPropertyChangeListener(event -> heard.add(event.getOldValue() + " to " + event.getNewValue()));
 * Changes.batch(line, () -> {
 *     line.quantity = 2;
 *     line.quantity = 5;
 * });
 * heard; // => [1 to 5]
 * }</pre>
 */
public final class Changes {
    private Changes() {}

    /**
     * Runs an action, and delays the events of this thread's writes to the bean until the action ends. Each changed
     * property then fires one event, with its value from before the batch and its final value. A property that is back
     * at its starting value fires nothing. Batches can be nested, and the events fire when the outermost one ends.
     *
     * <p>A batch is not a transaction. If the action throws, its writes are not undone. Their events fire, and then
     * this method rethrows the exception, with any exceptions from listeners attached as suppressed exceptions.
     *
     * @throws io.holdfast.NotWovenException if the bean's class was not woven
     */
    public static void batch(ObservableBean bean, Runnable action) {
        Batches.run(bean, action);
    }
}

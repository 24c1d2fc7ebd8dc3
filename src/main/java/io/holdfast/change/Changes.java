package io.holdfast.change;

import io.holdfast.change.internal.Listeners;
import io.holdfast.change.internal.PendingEvents;
import io.holdfast.internal.reflect.Throwables;

/** Controls when an {@link ObservableBean} fires. */
public final class Changes {
    private Changes() {}

    /**
     * Holds back the events of this thread's writes to the bean until the action ends, and merges them to one per
     * property, from its first old value to its last new one. A property that ends as it began fires nothing. Batches
     * nest, and the outermost one fires.
     *
     * <p>A batch is not a transaction. If the action throws, its writes stand and their events fire before the exception
     * goes on, with any from listeners suppressed.
     *
     * @throws io.holdfast.NotWovenException if the bean's class was not woven
     */
    public static void batch(ObservableBean bean, Runnable action) {
        PendingEvents delivery = PendingEvents.open(Listeners.of(bean));
        try {
            action.run();
        } catch (Throwable failure) {
            delivery.close(failure);
            throw Throwables.rethrow(failure);
        }
        delivery.close(null);
    }
}

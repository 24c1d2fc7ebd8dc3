package io.holdfast.change.internal;

import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Subscription;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.Throwables;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A derived property of one bean whose inputs another feature follows, on any object. It remembers the last result. */
final class FollowedGetter {
    private static final Object UNKNOWN = new Object();

    final DerivedGetter getter;

    private final Listeners listeners;
    private @Nullable Subscription subscription;
    private @Nullable Object last = UNKNOWN;

    // Of two racing reads, the one that began later decides.
    private long readsBegun;
    private long lastRead;

    private FollowedGetter(Listeners listeners, DerivedGetter getter) {
        this.listeners = listeners;
        this.getter = getter;
    }

    /** Gives null if no feature follows the getter. */
    static @Nullable FollowedGetter of(Listeners listeners, DerivedGetter getter) {
        FollowedGetter followed = new FollowedGetter(listeners, getter);
        followed.subscription = Callbacks.follow(listeners.bean, getter.model, followed::outdated);
        return followed.subscription == null ? null : followed;
    }

    /** Reads the first result, which fires nothing. */
    void start() {
        if (!hasStarted()) {
            refresh();
        }
    }

    void stop() {
        Objects.requireNonNull(subscription).cancel();
    }

    /** Reads the result, and queues an event if it differs from the last one. */
    void compare(PendingEvents delivery) {
        if (Construction.isUnderWay(listeners.bean)) {
            return;
        }
        long ticket;
        synchronized (this) {
            ticket = ++readsBegun;
        }
        Object after = Objects.requireNonNull(subscription).read(() -> getter.reading(listeners.bean));
        Object before;
        synchronized (this) {
            if (ticket < lastRead) {
                return;
            }
            lastRead = ticket;
            before = last;
            last = after;
        }
        if (before != UNKNOWN && Readings.differ(before, after)) {
            delivery.add(listeners.bean, getter, getter.property, before, after);
        }
    }

    private synchronized boolean hasStarted() {
        return last != UNKNOWN;
    }

    private void outdated() {
        if (!hasStarted() || !PendingEvents.postpone(this::refresh)) {
            refresh();
        }
    }

    private void refresh() {
        PendingEvents delivery = PendingEvents.open(listeners);
        try {
            compare(delivery);
        } catch (Throwable failure) {
            delivery.close(failure);
            throw Throwables.rethrow(failure);
        }
        delivery.close(null);
    }
}

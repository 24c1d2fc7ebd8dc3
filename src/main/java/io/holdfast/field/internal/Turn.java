package io.holdfast.field.internal;

import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import org.jspecify.annotations.Nullable;

/**
 * Lets the writers of one owner's {@code @Monotonic} fields take turns.
 *
 * <p>A woven write holds this object's monitor, which the JVM releases even if the stack overflows. Holdfast's own writes,
 * such as those of {@code rejectChanges()}, span several calls and cannot hold a monitor. They {@link #reserve} the turn,
 * and a woven write waits for that to end.
 */
public final class Turn extends Cell implements Permit {
    // Construction's cell has 0, and a static field needs both.
    private static final int HASH = 1;

    private @Nullable Thread reservedBy;
    private int reservations;

    private Turn() {
        super(Turn.class, HASH);
    }

    static Turn of(Object owner, @Nullable KnownClass caller) {
        return States.find(owner, Turn.class, HASH) instanceof Turn known
                ? known
                : States.add(owner, new Turn(), caller);
    }

    /** Waits for this thread's turn, and keeps it until the result is settled. */
    synchronized Permit reserve() {
        awaitOthers();
        reservedBy = Thread.currentThread();
        reservations++;
        return this;
    }

    @Override
    public synchronized void settle(boolean written) {
        if (--reservations == 0) {
            reservedBy = null;
            notifyAll();
        }
    }

    /** Waits until no other thread has reserved the turn. The caller holds the monitor. */
    void awaitOthers() {
        boolean interrupted = false;
        while (reservedBy != null && reservedBy != Thread.currentThread()) {
            try {
                wait();
            } catch (InterruptedException e) {
                // An assignment cannot be interrupted, so the thread finds its flag raised afterwards.
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

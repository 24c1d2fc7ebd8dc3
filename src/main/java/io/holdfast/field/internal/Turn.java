package io.holdfast.field.internal;

import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.reflect.OwnFields;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.internal.thread.Polling;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Lets the writers of one owner's {@code @Monotonic} fields take turns.
 *
 * <p>A monitor would not do. Holdfast's own writes, such as those of {@code rejectChanges()}, span several calls. And a
 * write may block in the user's store, where a monitor pins a virtual thread to its carrier before JDK 24.
 */
public final class Turn extends Cell implements Permit {
    // Construction's cell has 0, and a static field needs both.
    private static final int HASH = 1;

    // Thread ids are positive.
    private static final long NOBODY = 0;

    private static final VarHandle HOLDER = OwnFields.handle(MethodHandles.lookup(), "holder", long.class);

    /**
     * The id of the thread whose turn it is. Advice ends its turn by assigning this, because a call could overflow the
     * stack and leave the other threads waiting.
     */
    public volatile long holder;

    // Only the holder uses these two.
    private int reservations;
    private boolean endsWithReservations;

    private Turn() {
        super(Turn.class, HASH);
    }

    static Turn of(Object owner, @Nullable KnownClass caller) {
        return States.find(owner, Turn.class, HASH) instanceof Turn known
                ? known
                : States.add(owner, new Turn(), caller);
    }

    /** Waits for this thread's turn, which it may have already. Gives what the caller must assign to {@link #holder}. */
    public long take() {
        long self = Thread.currentThread().getId();
        if (holder == self) {
            return self;
        }
        while (!HOLDER.compareAndSet(this, NOBODY, self)) {
            Polling.until(() -> holder == NOBODY);
        }
        return NOBODY;
    }

    /**
     * Keeps a turn that has just been taken until the result is settled. Several are settled in any order.
     *
     * @param before what {@link #take} gave
     */
    Permit reserve(long before) {
        if (reservations++ == 0) {
            endsWithReservations = before == NOBODY;
        }
        return this;
    }

    @Override
    public void settle(boolean written) {
        if (--reservations == 0 && endsWithReservations) {
            holder = NOBODY;
        }
    }
}

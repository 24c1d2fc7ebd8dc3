package io.holdfast.field.internal;

import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.reflect.OwnFields;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.internal.thread.Polling;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The right to make the one write to one field of one object.
 *
 * <p>Taking the right and storing the value are two steps. In between, the claim names the writing thread, so that no
 * other thread is told "written" while the field is still empty, and a write that fails can hand the right back.
 */
public final class WriteClaim extends Cell implements Permit {
    /** The status after a write that has succeeded. */
    public static final Object WRITTEN = new Object();

    private static final VarHandle STATUS = OwnFields.handle(MethodHandles.lookup(), "status", Object.class);

    /**
     * The writing thread, {@link #WRITTEN}, or null while the right is free. Advice ends its claim by assigning this,
     * because a call could overflow the stack and leave the other threads waiting.
     */
    public volatile @Nullable Object status;

    /** The key names the field, and is compared by identity. */
    WriteClaim(String key) {
        super(key, key.hashCode());
    }

    /** Takes the right, unless the field has been written. If another thread is writing, its outcome decides. */
    boolean take() {
        Thread self = Thread.currentThread();
        while (true) {
            Object current = status;
            if (current == WRITTEN || current == self) {
                return false;
            }
            if (current == null && STATUS.compareAndSet(this, (Object) null, (Object) self)) {
                return true;
            }
            Polling.until(() -> !(status instanceof Thread));
        }
    }

    boolean isWritten() {
        return status == WRITTEN;
    }

    /** The copy's field may hold null, 0 or false, and then only a claim shows that it was written. */
    void copyTo(Object copy) {
        if (isWritten()) {
            States.add(copy, new WriteClaim((String) key)).settle(true);
        }
    }

    @Override
    public void settle(boolean written) {
        status = written ? WRITTEN : null;
    }
}

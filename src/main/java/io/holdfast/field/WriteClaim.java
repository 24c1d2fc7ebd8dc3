package io.holdfast.field;

import io.holdfast.internal.Access;
import io.holdfast.internal.Cell;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The right to make the one write to one field of one object.
 *
 * <p>Taking the right and storing the value are two steps. In between, the claim names the writing thread, so that no
 * other thread is told "written" while the field is still empty, and a write that fails can hand the right back.
 */
final class WriteClaim extends Cell {
    private static final VarHandle STATUS = Access.ownField(MethodHandles.lookup(), "status", Object.class);
    private static final Object WRITTEN = new Object();

    /** The writing thread, WRITTEN, or null after a failed write. Read and changed through STATUS. */
    @SuppressWarnings("UnusedVariable")
    private @Nullable Object status = Thread.currentThread();

    WriteClaim(WriteOnceField field, int hash) {
        super(field, hash);
    }

    boolean isWritten() {
        return STATUS.getAcquire(this) == WRITTEN;
    }

    /** Waits for a write under way on another thread, and takes the right only if that write failed. */
    boolean takeOver() {
        Thread self = Thread.currentThread();
        while (true) {
            Object current = STATUS.getAcquire(this);
            if (current == WRITTEN || current == self) {
                return false;
            }
            if (current == null && STATUS.compareAndSet(this, (Object) null, (Object) self)) {
                return true;
            }
            LockSupport.parkNanos(1_000);
        }
    }

    void settle(boolean written) {
        STATUS.setRelease(this, written ? WRITTEN : null);
    }
}

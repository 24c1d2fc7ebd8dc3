package io.holdfast.field.internal;

import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;

/**
 * The right to make the one write to one field of one object.
 *
 * <p>Taking the right and storing the value are two steps. In between, the claim names the writing thread, so that no
 * other thread is told "written" while the field is still empty, and a write that fails can hand the right back.
 */
final class WriteClaim extends Cell {
    /** The cell's value: the writing thread, WRITTEN, or null after a failed write. */
    private static final VarHandle STATUS = Reflection.ownField(MethodHandles.lookup(), "value", Object.class);

    private static final Object WRITTEN = new Object();

    WriteClaim(WriteOnceField field, int hash) {
        super(field, hash);
        STATUS.set(this, (Object) Thread.currentThread());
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

    /** The copy's field may hold null, 0 or false, and then only a claim shows that it was written. */
    void copyTo(Object copy) {
        if (isWritten()) {
            States.add(copy, new WriteClaim((WriteOnceField) key, hash)).settle(true);
        }
    }

    void settle(boolean written) {
        STATUS.setRelease(this, written ? WRITTEN : null);
    }
}

package io.holdfast.field.internal;

import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.reflect.OwnFields;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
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
final class WriteClaim extends Cell implements Permit {
    /** The cell's value: the writing thread, WRITTEN, or null after a failed write. */
    private static final VarHandle STATUS = OwnFields.handle(MethodHandles.lookup(), "value", Object.class);

    private static final Object WRITTEN = new Object();

    private WriteClaim(String key) {
        super(key, key.hashCode());
        STATUS.set(this, (Object) Thread.currentThread());
    }

    /** The one key of a field's claims, which can be made without reflection. */
    static String keyOf(Class<?> declaringClass, String field) {
        return declaringClass.getName().concat(".").concat(field).intern();
    }

    /** Takes the right to write a field that holds its default value. Gives null if the field has been written. */
    static @Nullable Permit tryClaim(Object owner, String key, @Nullable KnownClass caller) {
        if (States.has(owner, OnlyWrite.WRITTEN)) {
            return null;
        }
        WriteClaim fresh = new WriteClaim(key);
        WriteClaim claim = States.add(owner, fresh, caller);
        // Adding may have waited for a lease, whose write has left only the flag.
        if (States.has(owner, OnlyWrite.WRITTEN)) {
            claim.settle(true);
            return null;
        }
        return claim == fresh || claim.takeOver() ? claim : null;
    }

    /** Adds a claim that this thread holds to a state that nobody else knows yet. */
    static Permit heldIn(State state, String key) {
        return state.add(new WriteClaim(key));
    }

    boolean isWritten() {
        return STATUS.getAcquire(this) == WRITTEN;
    }

    /** Waits for a write under way on another thread, and takes the right only if that write failed. */
    private boolean takeOver() {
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
            States.add(copy, new WriteClaim((String) key)).settle(true);
        }
    }

    @Override
    public void settle(boolean written) {
        STATUS.setRelease(this, written ? WRITTEN : null);
    }
}

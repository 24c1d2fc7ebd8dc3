package io.holdfast.reactive.internal;

import io.holdfast.internal.reflect.OwnFields;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Whether one run's result is still known to be right, and which runs have used it. This is all that an input refers to, so
 * an input keeps neither a result nor its object alive.
 */
final class Validity extends Readers {
    private static final VarHandle STALE = OwnFields.handle(MethodHandles.lookup(), "stale", boolean.class);

    /** What the writer that marks this must run after its write. */
    final @Nullable Runnable whenStale;

    private WeakReference<?> holder;
    private volatile boolean stale;

    /** Once the holder is collected, nobody needs to be told any more. */
    Validity(WeakReference<?> holder, @Nullable Runnable whenStale) {
        this.holder = holder;
        this.whenStale = whenStale;
    }

    boolean isStale() {
        return stale;
    }

    /** Marks only this, and does not run {@link #whenStale}. */
    void mark() {
        stale = true;
    }

    void markUnfenced() {
        STALE.setOpaque(this, true);
    }

    /** Tells whether this and all that depends on it is marked. */
    boolean isSpent() {
        return stale && isEmpty();
    }

    void handOverTo(Object newHolder) {
        WeakReference<Object> reference = new WeakReference<>(newHolder);
        VarHandle.releaseFence();
        holder = reference;
    }

    boolean isOrphan() {
        return holder.refersTo(null);
    }
}

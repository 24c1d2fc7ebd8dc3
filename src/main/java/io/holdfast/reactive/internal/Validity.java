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

    /** Refers weakly to its holder, the node or follower that needs it. Once that is collected, this may be pruned. */
    Validity(WeakReference<?> holder, @Nullable Runnable whenStale) {
        this.holder = holder;
        this.whenStale = whenStale;
    }

    boolean isStale() {
        return stale;
    }

    /** Marks this as stale, but not its readers, and does not run {@link #whenStale}. */
    void markStale() {
        stale = true;
    }

    void markStaleUnfenced() {
        STALE.setOpaque(this, true);
    }

    /** Tells whether this and all that depends on it is stale already, so that a write has nothing to do here. */
    boolean isSpent() {
        return stale && isEmpty();
    }

    /** Changes the holder, for a result that its node does not keep, and that only an outer run refers to. */
    void handOverTo(Object newHolder) {
        WeakReference<Object> reference = new WeakReference<>(newHolder);
        VarHandle.releaseFence();
        holder = reference;
    }

    /** Tells whether the holder has been collected. */
    boolean isOrphan() {
        return holder.refersTo(null);
    }
}

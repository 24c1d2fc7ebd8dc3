package io.holdfast.internal.state;

import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KnownClass;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * A lease for the few instructions of one field write. Other threads wait for its end, so it is given back with a plain
 * store, which takes a fraction of the time of a compare-and-set. A class whose writes may block must not use one.
 */
public abstract class BriefLease extends Lease implements Permit {
    /**
     * What is to be settled in place of this lease, if the holder itself has needed a state, as the user's own advice
     * on the write may.
     *
     * <p>Advice whose stack has overflowed, perhaps in the very call that was to give the lease back, assigns the lease
     * itself. An assignment needs no stack. The lease is abandoned then: it means nothing, and keeps nobody out.
     */
    public volatile @Nullable Permit moved;

    private final Thread thread = Thread.currentThread();

    /** The lease can be taken only if the owner has reached its goal, or has not, as said here. */
    protected BriefLease(Object owner, boolean finished) {
        super(owner, finished ? State.FINISHED : State.BLANK);
    }

    /**
     * Settles a permit, if there is one, which may be a lease on this target. The arguments let the JIT compiler inline
     * that.
     */
    public static void settle(
            @Nullable Permit permit, boolean written, JoinPoint.StaticPart write, @Nullable Object target) {
        if (permit instanceof BriefLease lease && lease.moved == null && target != null) {
            lease.giveBack(target, ClassFacts.of(target, KnownClass.at(write)), written);
        } else if (permit != null) {
            permit.settle(written);
        }
    }

    /** Tells whether the owner had reached its goal when this was made. */
    private boolean foundFinished() {
        return shown == State.FINISHED;
    }

    /** Takes the hidden field, unless the owner has a state or another lease. */
    public final boolean take(Object target, ClassFacts facts) {
        VarHandle field = facts.state();
        return field != null && field.compareAndSet(target, foundFinished() ? target : null, (Object) this);
    }

    @Override
    public final void settle(boolean written) {
        Permit standIn = moved;
        if (standIn != null) {
            standIn.settle(written);
        } else {
            giveBack(owner, ClassFacts.of(owner.getClass()), written);
        }
    }

    /** Tells whether the write brings the owner to its goal. */
    protected abstract boolean finishes();

    /** Adds a cell that means the same as this lease, and gives what is to be settled in its place. */
    protected abstract Permit standIn(State state);

    @Override
    protected final void moveInto(State state) {
        if (moved != this) {
            moved = standIn(state);
        }
    }

    @Override
    final boolean keepsOut() {
        return thread != Thread.currentThread() && moved != this;
    }

    private void giveBack(Object target, ClassFacts facts, boolean written) {
        boolean finished = foundFinished() || (written && finishes());
        Objects.requireNonNull(facts.state()).setRelease(target, finished ? target : null);
        if (written && finishes()) {
            KeptResult.dropCopied(target, facts);
        }
    }
}

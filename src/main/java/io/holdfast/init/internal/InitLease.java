package io.holdfast.init.internal;

import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Facts;
import io.holdfast.internal.state.Goals;
import io.holdfast.internal.state.Lease;
import io.holdfast.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * The first initialization of an object that has no state and no other goal, as long as only one thread takes part.
 * Anything more turns it into an {@link InitProgress}.
 */
final class InitLease extends Lease {
    /** What an initialized object shows for good if some override of an initializer lacks the annotation. */
    private static final State UNSETTLED = State.shared(InitProgress.DONE);

    private final Thread thread = Thread.currentThread();
    private final boolean settles;

    /** The lease of the initializer call that has made this one. */
    private final @Nullable InitLease outer;

    private InitLease(Object owner, boolean settles, @Nullable InitLease outer) {
        super(owner);
        this.settles = settles;
        this.outer = outer;
    }

    /** This thread's lease on the object, or null. */
    static @Nullable InitLease here(Object target) {
        return Goals.leaseOf(target) instanceof InitLease lease && lease.thread == Thread.currentThread()
                ? lease
                : null;
    }

    /** Tells whether the call has begun. If not, the caller has to ask the object's progress. */
    static boolean begin(Object target, ClassFacts facts) {
        InitLease outer = here(target);
        InitLease lease = new InitLease(target, facts.has(Facts.INITIALIZERS_ANNOTATED), outer);
        return Goals.swap(target, outer, lease, facts);
    }

    /** Tells whether the call has ended. If not, the caller has to tell the object's progress. */
    static boolean end(Object target, ClassFacts facts, boolean returnedNormally) {
        InitLease lease = here(target);
        if (lease == null) {
            return false;
        }
        if (lease.outer != null || !returnedNormally) {
            return Goals.swap(target, lease, lease.outer, facts);
        }
        return lease.settles
                ? Goals.swap(target, lease, target, facts)
                : Goals.swap(target, lease, new Lease(target, UNSETTLED), facts);
    }

    @Override
    protected void moveInto(State state) {
        InitProgress progress = InitProgress.of(state);
        for (InitLease call = this; call != null; call = call.outer) {
            progress.adopt(thread, settles);
        }
    }
}

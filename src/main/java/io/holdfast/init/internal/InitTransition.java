package io.holdfast.init.internal;

import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.state.EndStates;
import io.holdfast.internal.state.Transition;
import io.holdfast.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * The first initialization of an object that has no state and no other goal, as long as only one thread takes part.
 * Anything more turns it into an {@link InitProgress}.
 */
final class InitTransition extends Transition {
    /** What an initialized object shows for good if some override of an initializer lacks the annotation. */
    private static final State UNSETTLED = State.shared(InitProgress.DONE);

    private final Thread thread = Thread.currentThread();
    private final boolean settles;

    /** The lease of the initializer call that has made this one. */
    private final @Nullable InitTransition outer;

    private InitTransition(Object owner, boolean settles, @Nullable InitTransition outer) {
        super(owner);
        this.settles = settles;
        this.outer = outer;
    }

    /** This thread's lease on the object, or null. */
    static @Nullable InitTransition here(Object target) {
        return EndStates.transitionOf(target) instanceof InitTransition lease && lease.thread == Thread.currentThread()
                ? lease
                : null;
    }

    /** Tells whether the call has begun. If not, the caller has to ask the object's progress. */
    static boolean begin(Object target, ClassFacts facts) {
        InitTransition outer = here(target);
        InitTransition lease = new InitTransition(target, facts.has(InitFacts.INITIALIZERS_ANNOTATED), outer);
        return EndStates.swap(target, outer, lease, facts);
    }

    /** Tells whether the call has ended. If not, the caller has to tell the object's progress. */
    static boolean end(Object target, ClassFacts facts, boolean returnedNormally) {
        InitTransition lease = here(target);
        if (lease == null) {
            return false;
        }
        if (lease.outer != null || !returnedNormally) {
            return EndStates.swap(target, lease, lease.outer, facts);
        }
        return lease.settles
                ? EndStates.swap(target, lease, target, facts)
                : EndStates.swap(target, lease, new Transition(target, UNSETTLED), facts);
    }

    @Override
    protected void moveInto(State state) {
        InitProgress progress = InitProgress.of(state);
        for (InitTransition call = this; call != null; call = call.outer) {
            progress.adopt(thread, settles);
        }
    }
}

package io.holdfast.init.internal;

import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.state.EndStates;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.Transition;
import org.jspecify.annotations.Nullable;

/**
 * An initializer call on an object that has no {@link State} and no other end state, so that the usual initialization
 * needs no state at all. If the object comes to need one meanwhile, as when a second thread calls an initializer, this
 * turns into an {@link InitProgress}.
 */
final class InitTransition extends Transition {
    /**
     * The flags of an initialized object that is not {@link InitProgress#SETTLED}, because an override of an
     * initializer lacks the annotation. A plain transition with these flags then stays in its hidden field.
     */
    private static final State UNSETTLED = State.shared(InitProgress.DONE);

    private final Thread thread = Thread.currentThread();
    private final boolean settles;

    /** The transition of the enclosing call, if one initializer has called another. */
    private final @Nullable InitTransition outer;

    private InitTransition(Object owner, boolean settles, @Nullable InitTransition outer) {
        super(owner);
        this.settles = settles;
        this.outer = outer;
    }

    /** The object's transition if this thread began it, and otherwise null. */
    static @Nullable InitTransition here(Object target) {
        return EndStates.transitionOf(target) instanceof InitTransition transition
                        && transition.thread == Thread.currentThread()
                ? transition
                : null;
    }

    /** Tries to begin a call without a state. After false, the caller must begin it in the {@link InitProgress}. */
    static boolean begin(Object target, ClassFacts facts) {
        InitTransition outer = here(target);
        InitTransition transition = new InitTransition(target, facts.has(InitFacts.INITIALIZERS_ANNOTATED), outer);
        return EndStates.swap(target, outer, transition, facts);
    }

    /** Tries to end a call without a state. After false, the caller must end it in the {@link InitProgress}. */
    static boolean end(Object target, ClassFacts facts, boolean returnedNormally) {
        InitTransition transition = here(target);
        if (transition == null) {
            return false;
        }
        if (transition.outer != null || !returnedNormally) {
            return EndStates.swap(target, transition, transition.outer, facts);
        }
        return transition.settles
                ? EndStates.swap(target, transition, target, facts)
                : EndStates.swap(target, transition, new Transition(target, UNSETTLED), facts);
    }

    @Override
    protected void moveInto(State state) {
        InitProgress progress = InitProgress.of(state);
        for (InitTransition call = this; call != null; call = call.outer) {
            progress.adopt(thread, settles);
        }
    }
}

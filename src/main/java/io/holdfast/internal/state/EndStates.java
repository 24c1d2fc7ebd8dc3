package io.holdfast.internal.state;

import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KeptResult;
import io.holdfast.internal.rule.Facts;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Lets an object reach an {@linkplain State#newEndState end state}, such as being frozen, without allocating a
 * {@link State}. Its hidden field holds a {@link Transition} on the way, and the object itself in the end. That works
 * only if the class has a single end state, because the field cannot say which one was reached.
 */
public final class EndStates {
    private EndStates() {}

    /**
     * Tells whether an object has reached this end state, and is not {@linkplain State#retire retired}. It reads only
     * the object's own hidden field, so false proves nothing for a proxy or an enum constant.
     */
    public static boolean hasReached(Object object, int endState) {
        Object held = object instanceof Stateful stateful ? States.held(stateful) : null;
        return held == object
                || (held instanceof State state
                        && state.owner == object
                        && (state.flags() & (endState | State.RETIRED)) == endState);
    }

    /** The transition in the object's hidden field, or null. */
    public static @Nullable Transition transitionOf(Object object) {
        return object instanceof Stateful stateful
                        && States.held(stateful) instanceof Transition transition
                        && transition.owner == object
                ? transition
                : null;
    }

    /**
     * Notes a stage on the way to {@link #finish}: the owner gets the flags of this {@linkplain State#shared shared}
     * state.
     */
    public static void approach(Object owner, State stage, ClassFacts facts) {
        Object held = owner instanceof Stateful stateful ? States.held(stateful) : null;
        if (held != owner && !(held == null && swap(owner, null, new Transition(owner, stage), facts))) {
            States.of(owner).raise(stage.flags());
        }
    }

    /** Raises the flags of an end state. If that is the owner's only one, no {@link State} is created for it. */
    public static void finish(Object owner, int endState, ClassFacts facts) {
        Object held = owner instanceof Stateful stateful ? States.held(stateful) : null;
        boolean replaceable =
                held == null || (held.getClass() == Transition.class && ((Transition) held).owner == owner);
        if (held == owner || (replaceable && swap(owner, held, owner, facts))) {
            return;
        }
        States.of(owner).raise(endState);
    }

    /**
     * Compares and sets the hidden field. Each value is null, a transition, or the object itself for the end state.
     * Gives false if the class has several end states or the field holds something else, and the caller must then use
     * the object's {@link State}.
     */
    public static boolean swap(Object object, @Nullable Object held, @Nullable Object next, ClassFacts facts) {
        VarHandle field = facts.state();
        boolean swapped = facts.has(Facts.SINGLE_END_STATE)
                && field != null
                && object instanceof Stateful
                && field.compareAndSet(object, held, next);
        if (swapped && next == object) {
            KeptResult.dropCopied(object, facts);
        }
        return swapped;
    }
}

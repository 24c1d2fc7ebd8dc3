package io.holdfast.internal.state;

import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KeptResult;
import io.holdfast.internal.rule.Facts;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Lets an object reach its only {@linkplain State#newEndState goal} without a {@link State}. Its hidden field holds a
 * {@link Transition} on the way, and the object itself in the end.
 */
public final class EndStates {
    private EndStates() {}

    /**
     * Tells whether an object has reached this goal itself, and is not retired. False may also mean that it is a proxy
     * or an enum.
     */
    public static boolean hasReached(Object object, int goal) {
        Object held = object instanceof Stateful stateful ? States.held(stateful) : null;
        return held == object
                || (held instanceof State state
                        && state.owner == object
                        && (state.flags() & (goal | State.RETIRED)) == goal);
    }

    /** The object's lease, or null. */
    public static @Nullable Transition transitionOf(Object object) {
        return object instanceof Stateful stateful
                        && States.held(stateful) instanceof Transition lease
                        && lease.owner == object
                ? lease
                : null;
    }

    /** Raises the flags of a {@linkplain State#shared shared} state, on the way to {@link #finish}. */
    public static void approach(Object owner, State stage, ClassFacts facts) {
        Object held = owner instanceof Stateful stateful ? States.held(stateful) : null;
        if (held != owner && !(held == null && swap(owner, null, new Transition(owner, stage), facts))) {
            States.of(owner).raise(stage.flags());
        }
    }

    /** Raises the flags of a goal. If the owner can have no other goal and has no state, it needs none for this. */
    public static void finish(Object owner, int goal, ClassFacts facts) {
        Object held = owner instanceof Stateful stateful ? States.held(stateful) : null;
        boolean replaceable = held == null || (held.getClass() == Transition.class && ((Transition) held).owner == owner);
        if (held == owner || (replaceable && swap(owner, held, owner, facts))) {
            return;
        }
        States.of(owner).raise(goal);
    }

    /**
     * Replaces what the hidden field holds: null, a lease, or at the goal the object itself. It fails if the class has
     * several goals or the field holds anything else, and the caller then has to use the object's state.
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

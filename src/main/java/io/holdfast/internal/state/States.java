package io.holdfast.internal.state;

import io.holdfast.internal.hidden.HiddenFields;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Interception;
import io.holdfast.internal.known.KeptResult;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.known.Replaced;
import io.holdfast.internal.reflect.Reflection;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link State} of an owner: an object, an enum constant, or a {@code Class} that stands for its static
 * members.
 *
 * <p>An object keeps its state in the field that {@code StateAspect} introduces. The field starts as null and is filled
 * on first need, so no constructor has to run. It holds one of these:
 *
 * <ul>
 *   <li>null, if the object has needed nothing so far;
 *   <li>the object itself, if it has {@linkplain EndStates reached its only goal}, which so takes no memory;
 *   <li>a {@link Transition}, while a step is under way;
 *   <li>a {@link State}, which then stays;
 *   <li>any of these from another object, in a clone. That counts as null.
 * </ul>
 *
 * <p>Enums cannot take the field, so the state of their constants hangs off the enum class, as static state does, and
 * is collected with it.
 */
public final class States {
    private States() {}

    /**
     * The owner's state for reading only, since it may be a shared one, or null. For an object this allocates nothing.
     */
    public static @Nullable State peek(Object owner) {
        return owner instanceof Stateful stateful ? shownBy(held(stateful), owner) : ClassStates.of(owner);
    }

    /** Tells whether any of these flags is raised on the owner. */
    public static boolean has(Object owner, int flag) {
        if (!(owner instanceof Stateful stateful)) {
            return ClassStates.of(owner).has(flag);
        }
        Object held = held(stateful);
        if (held == null || held == owner) {
            return held != null && (flag & State.END_STATES) != 0;
        }
        State state = shownBy(held, owner);
        return state != null && state.has(flag);
    }

    /** Throws now what a later change of the owner's state would throw. */
    public static void requireRoom(Object owner) {
        if (owner instanceof Stateful) {
            fieldOf(owner, ClassFacts.of(owner.getClass()));
        } else {
            ClassStates.of(owner);
        }
    }

    /** Tells all that the owner keeps that values of its fields have been replaced. */
    public static void forget(Object owner, Replaced replaced) {
        State state = peek(owner);
        if (state != null) {
            state.forget(replaced);
        }
        KeptResult.forgetAll(owner, replaced);
    }

    /** The owner's cell with this key, or null. */
    public static @Nullable Cell find(Object owner, Object key, int hash) {
        if (owner instanceof Stateful stateful) {
            return held(stateful) instanceof State state && state.owner == owner ? state.find(key, hash) : null;
        }
        return ClassStates.of(owner).find(key, hash);
    }

    /** The owner's state, created if need be. Racing threads get the same one. */
    public static State of(Object owner) {
        State state = own(owner);
        return state != null ? state : install(owner, null, ClassFacts.of(owner.getClass()));
    }

    /** As {@link State#add}, but with one atomic step, not two, for an object's first cell. */
    public static <C extends Cell> C add(Object owner, C cell) {
        return add(owner, cell, null);
    }

    /** The same, with no look-up if the owner is of the calling class. */
    public static <C extends Cell> C add(Object owner, C cell, @Nullable KnownClass caller) {
        State state = own(owner);
        return (state != null ? state : install(owner, cell, ClassFacts.of(owner, caller))).add(cell);
    }

    /** Lets go of the state that a fresh copy took over, so that the copy does not keep its original alive. */
    public static void dropCopied(Object copy) {
        Object held = copy instanceof Stateful stateful ? held(stateful) : null;
        if (held != null && shownBy(held, copy) == null) {
            fieldOf(copy, ClassFacts.of(copy.getClass())).compareAndSet(copy, held, (Object) null);
        }
        KeptResult.dropCopied(copy);
    }

    static @Nullable Object held(Stateful object) {
        return Interception.isPossibleOn(object) ? HiddenFields.state(object) : object.ajc$holdfast$peek();
    }

    private static @Nullable State shownBy(@Nullable Object held, Object owner) {
        if (held == null) {
            return null;
        }
        if (held instanceof State state) {
            return state.owner == owner ? state : null;
        }
        if (held == owner) {
            return State.FINISHED;
        }
        return held instanceof Transition lease && lease.owner == owner ? lease.shown : null;
    }

    private static @Nullable State own(Object owner) {
        if (owner instanceof Stateful stateful) {
            return held(stateful) instanceof State state && state.owner == owner ? state : null;
        }
        return ClassStates.of(owner);
    }

    private static VarHandle fieldOf(Object owner, ClassFacts facts) {
        VarHandle field = facts.state();
        // Asking again says why there is none.
        return field != null ? field : Reflection.varHandle(HiddenFields.field(owner.getClass(), HiddenFields.STATE));
    }

    /** Gives the object a state that keeps what its field has meant so far. It may have the cell already. */
    private static State install(Object owner, @Nullable Cell first, ClassFacts facts) {
        VarHandle field = fieldOf(owner, facts);
        while (true) {
            Object held = held((Stateful) owner);
            if (held instanceof State state && state.owner == owner) {
                return state;
            }
            Transition lease = held instanceof Transition any && any.owner == owner ? any : null;
            State shown = shownBy(held, owner);
            State created = new State(owner, shown == null ? 0 : shown.flags(), lease == null ? first : null);
            if (lease != null) {
                lease.moveInto(created);
            }
            if (field.compareAndSet(owner, held, (Object) created)) {
                KeptResult.dropCopied(owner, facts);
                return created;
            }
        }
    }
}

package io.holdfast.internal.state;

import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Facts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.reflect.Reflection;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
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
 *   <li>the object itself, if it has {@linkplain #finish reached its only goal}, which so takes no memory;
 *   <li>a {@link Lease}, while a step is under way;
 *   <li>a {@link State}, which then stays;
 *   <li>any of these from another object, in a clone. That counts as null.
 * </ul>
 *
 * <p>Enums cannot take the field, so the state of their constants hangs off the enum class, as static state does, and is
 * collected with it.
 */
public final class States {
    /** The name of the introduced field. */
    public static final String FIELD = "ajc$holdfast$state";

    private States() {}

    /** The owner's state for reading only, since it may be a shared one, or null. For an object this allocates nothing. */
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
            return held != null && (flag & State.GOALS) != 0;
        }
        State state = shownBy(held, owner);
        return state != null && state.has(flag);
    }

    /** Tells whether an object has reached this goal itself, and is not retired. False may also mean that it is a proxy or an enum. */
    public static boolean hasReached(Object object, int goal) {
        Object held = object instanceof Stateful stateful ? held(stateful) : null;
        return held == object
                || (held instanceof State state
                        && state.owner == object
                        && (state.flags() & (goal | State.RETIRED)) == goal);
    }

    /** Tells whether an object has reached its only goal, and has needed nothing else. */
    public static boolean isFinished(Object object) {
        return object instanceof Stateful stateful && held(stateful) == object;
    }

    /** Tells whether the object's hidden field is free for a {@link BriefLease}. */
    public static boolean isVacant(Object object) {
        if (!(object instanceof Stateful stateful)) {
            return false;
        }
        Object held = held(stateful);
        return held == null || held == object;
    }

    /** The object's lease, or null. */
    public static @Nullable Lease leaseOf(Object object) {
        return object instanceof Stateful stateful && held(stateful) instanceof Lease lease && lease.owner == object
                ? lease
                : null;
    }

    /**
     * Puts one lease in the place of another, on an object that has only one goal. Null stands for none. Fails if the object
     * has anything else, and the caller then has to use its state.
     */
    public static boolean swapLease(Object object, @Nullable Lease held, @Nullable Lease next, ClassFacts facts) {
        return swap(object, held, next, facts);
    }

    /** Ends a lease with the object at its goal. It fails as {@link #swapLease} does. */
    public static boolean finishLease(Object object, Lease held, ClassFacts facts) {
        return swap(object, held, object, facts);
    }

    /** Raises the flags of a {@linkplain State#shared shared} state, on the way to {@link #finish}. */
    public static void approach(Object owner, State stage, ClassFacts facts) {
        if (!isFinished(owner) && !(isVacant(owner) && swap(owner, null, new Lease(owner, stage), facts))) {
            of(owner).raise(stage.flags());
        }
    }

    /** Raises the flags of a goal. If the owner can have no other goal and has no state, it needs none for this. */
    public static void finish(Object owner, int goal, ClassFacts facts) {
        Object held = owner instanceof Stateful stateful ? held(stateful) : null;
        boolean replaceable = held == null || (held.getClass() == Lease.class && ((Lease) held).owner == owner);
        if (held == owner || (replaceable && swap(owner, held, owner, facts))) {
            return;
        }
        of(owner).raise(goal);
    }

    /** Throws now what a later change of the owner's state would throw. */
    public static void requireRoom(Object owner) {
        if (owner instanceof Stateful) {
            fieldOf(owner, null);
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
        State state = peek(owner);
        return state == null ? null : state.find(key, hash);
    }

    /** The owner's state, created if need be. Racing threads get the same one. */
    public static State of(Object owner) {
        State state = own(owner);
        return state != null ? state : install(owner, null, null);
    }

    /** As {@link State#add}, but with one atomic step, not two, for an object's first cell. */
    public static <C extends Cell> C add(Object owner, C cell) {
        return add(owner, cell, null);
    }

    /** The same, with no look-up if the owner is of the calling class. */
    public static <C extends Cell> C add(Object owner, C cell, @Nullable KnownClass caller) {
        State state = own(owner);
        return (state != null ? state : install(owner, cell, caller)).add(cell);
    }

    /** Lets go of the state that a fresh copy took over, so that the copy does not keep its original alive. */
    public static void dropCopied(Object copy) {
        Object held = copy instanceof Stateful stateful ? held(stateful) : null;
        if (held != null && shownBy(held, copy) == null) {
            fieldOf(copy, null).compareAndSet(copy, held, (Object) null);
        }
        KeptResult.dropCopied(copy);
    }

    private static @Nullable Object held(Stateful object) {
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
        return held instanceof Lease lease && lease.owner == owner ? lease.shown : null;
    }

    private static @Nullable State own(Object owner) {
        if (owner instanceof Stateful stateful) {
            return held(stateful) instanceof State state && state.owner == owner ? state : null;
        }
        return ClassStates.of(owner);
    }

    private static boolean swap(Object object, @Nullable Object held, @Nullable Object next, ClassFacts facts) {
        VarHandle field = facts.state();
        return facts.has(Facts.SINGLE_GOAL)
                && field != null
                && object instanceof Stateful
                && field.compareAndSet(object, held, next);
    }

    private static VarHandle fieldOf(Object owner, @Nullable KnownClass caller) {
        VarHandle field = ClassFacts.of(owner, caller).state();
        // Asking again says why there is none.
        return field != null ? field : Reflection.varHandle(HiddenFields.field(owner.getClass(), FIELD));
    }

    /** Gives the object a state that keeps what its field has meant so far. The cell is in it only if it is new and was blank. */
    private static State install(Object owner, @Nullable Cell first, @Nullable KnownClass caller) {
        VarHandle field = fieldOf(owner, caller);
        while (true) {
            Object held = held((Stateful) owner);
            if (held instanceof State state && state.owner == owner) {
                return state;
            }
            Lease lease = held instanceof Lease any && any.owner == owner ? any : null;
            if (lease != null && lease.keepsOut()) {
                LockSupport.parkNanos(1_000);
                continue;
            }
            State shown = shownBy(held, owner);
            State created = new State(owner, shown == null ? 0 : shown.flags(), lease == null ? first : null);
            if (lease != null) {
                lease.moveInto(created);
            }
            if (field.compareAndSet(owner, held, (Object) created)) {
                if (held != null && shown == null) {
                    KeptResult.dropCopied(owner);
                }
                return created;
            }
        }
    }
}

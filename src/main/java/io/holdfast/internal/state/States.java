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
 *   <li>the object itself, if it has {@linkplain EndStates reached its only end state}, which thus takes no memory;
 *   <li>a {@link Transition}, while it is on the way to that end state;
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
     * The owner's state, or null if it has none. Do not change it, because many objects may share it. For an object
     * this allocates nothing.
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

    /**
     * Throws if the owner has no usable place for a state, so that a caller can fail before it has changed anything.
     */
    public static void requireRoom(Object owner) {
        if (owner instanceof Stateful) {
            fieldOf(owner, ClassFacts.of(owner.getClass()));
        } else {
            ClassStates.of(owner);
        }
    }

    /** Tells the owner's cells and lazy results that values of its fields have been replaced. */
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
            dropCopied(copy, held, fieldOf(copy, ClassFacts.of(copy.getClass())));
        }
        KeptResult.dropCopied(copy);
    }

    /** The monitor lets only one thread change the copy's fields, and keeps the others away until that is done. */
    private static void dropCopied(Object copy, Object copied, VarHandle field) {
        if (!(copied instanceof State state)) {
            field.compareAndSet(copy, copied, (Object) null);
            return;
        }
        synchronized (state) {
            if (held((Stateful) copy) == state) {
                field.compareAndSet(copy, copied, (Object) state.copiedTo(copy));
            }
        }
    }

    static @Nullable Object held(Stateful object) {
        return Interception.isPossibleOn(object) ? HiddenFields.state(object) : object.ajc$holdfast$peek();
    }

    /**
     * The state that the content of a hidden field stands for, or null if it is empty or copied from another object.
     */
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
        return held instanceof Transition transition && transition.owner == owner ? transition.shown : null;
    }

    private static @Nullable State own(Object owner) {
        if (owner instanceof Stateful stateful) {
            return held(stateful) instanceof State state && state.owner == owner ? state : null;
        }
        return ClassStates.of(owner);
    }

    private static VarHandle fieldOf(Object owner, ClassFacts facts) {
        VarHandle field = facts.state();
        // Without a handle, the look-up by reflection throws the exception that explains why there is none.
        return field != null ? field : Reflection.varHandle(Reflection.field(owner.getClass(), HiddenFields.STATE));
    }

    /**
     * Gives the object a {@link State}, with the flags of whatever its hidden field held before. The state may or may
     * not contain the given first cell, so the caller must still add that.
     */
    private static State install(Object owner, @Nullable Cell first, ClassFacts facts) {
        VarHandle field = fieldOf(owner, facts);
        while (true) {
            Object held = held((Stateful) owner);
            if (held instanceof State state) {
                if (state.owner == owner) {
                    return state;
                }
                dropCopied(owner, state, field);
                KeptResult.dropCopied(owner, facts);
                continue;
            }
            Transition transition = held instanceof Transition any && any.owner == owner ? any : null;
            State shown = shownBy(held, owner);
            State created = new State(owner, shown == null ? 0 : shown.flags(), transition == null ? first : null);
            if (transition != null) {
                transition.moveInto(created);
            }
            if (field.compareAndSet(owner, held, (Object) created)) {
                KeptResult.dropCopied(owner, facts);
                return created;
            }
        }
    }
}

package io.holdfast.forward.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import java.util.concurrent.atomic.AtomicLong;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * One object's place in a chain of forwards. An object gets one when it first takes part in a merge.
 *
 * <p>The chains form a union-find forest. Only the end of a chain is ever pointed elsewhere, and only at another end, with
 * both locked, so no race can close a cycle. Following a chain takes no lock.
 */
public final class ForwardLink extends Cell {
    private static final Object KEY = new Object();
    private static final int HASH = 1;
    private static final AtomicLong RANKS = new AtomicLong();

    /** Where an object's chain ends, as an input of computed methods. Retiring the object is what changes it. */
    private static final HiddenInput END = new HiddenInput();

    final Object owner;

    /** The order in which two links are locked. */
    private final long rank = RANKS.getAndIncrement();

    /** Null at the end of a chain, this link if that end was invalidated, and otherwise a link further along. */
    private volatile @Nullable ForwardLink next;

    private ForwardLink(Object owner) {
        super(KEY, HASH);
        this.owner = owner;
    }

    static ForwardLink of(Object owner) {
        ForwardLink link = find(owner);
        return link != null ? link : States.add(owner, new ForwardLink(owner));
    }

    /** Tells whether the object was forwarded or invalidated. This is all that a use of any other object costs. */
    static boolean isRetired(@Nullable Object object) {
        ForwardLink link = use(object);
        return link != null && link.next != null;
    }

    public static boolean isValid(Object object) {
        ForwardLink link = use(object);
        return link == null || !link.end().isInvalid();
    }

    /** The object that a use acts on. The member in use, if there is one, is named in the refusal. */
    public static Object resolve(Object object, JoinPoint.@Nullable StaticPart use) {
        ForwardLink link = use(object);
        return link == null ? object : link.validEnd(use).owner;
    }

    /** As {@link #find}, for a use of the object. A computation under way then depends on where the chain ends. */
    private static @Nullable ForwardLink use(@Nullable Object object) {
        if (HiddenInput.mayBeComputing() && object instanceof Stateful) {
            Object noted = null;
            for (Object end = validEndOf(object); end != null && end != noted; end = validEndOf(object)) {
                END.read(end);
                noted = end;
            }
        }
        return find(object);
    }

    /** Gives null if the end of the object's chain was invalidated, which is for good. */
    private static @Nullable Object validEndOf(Object object) {
        ForwardLink link = find(object);
        if (link == null) {
            return object;
        }
        ForwardLink end = link.end();
        return end.isInvalid() ? null : end.owner;
    }

    private static @Nullable ForwardLink find(@Nullable Object object) {
        // A lambda can implement an interface that extends Forwardable, and has no state.
        return object instanceof Stateful ? (ForwardLink) States.find(object, KEY, HASH) : null;
    }

    /** The end of this link's chain. Each walk halves the way there, so long chains do not stay long. */
    ForwardLink end() {
        ForwardLink link = this;
        while (true) {
            ForwardLink parent = link.next;
            if (parent == null || parent == link) {
                return link;
            }
            ForwardLink grandparent = parent.next;
            if (grandparent == null || grandparent == parent) {
                return parent;
            }
            // Racing walkers may undo each other's shortcuts, but every one of them leads forward.
            link.next = grandparent;
            link = grandparent;
        }
    }

    ForwardLink validEnd(JoinPoint.@Nullable StaticPart use) {
        ForwardLink end = end();
        if (end.isInvalid()) {
            throw new ViolationException((use == null ? Names.of(owner.getClass()) : JoinPoints.name(use))
                    + " is used after invalidate() was called on the object"
                    + (end == this ? "" : " that it is forwarded to")
                    + ". Drop the reference, or ask Forwarding.isValid first.");
        }
        return end;
    }

    boolean isInvalid() {
        return next == this;
    }

    /** Points this end at another, or at itself to invalidate it. Fails if either is no longer a valid end. */
    boolean tryPointAt(ForwardLink other) {
        ForwardLink first = rank < other.rank ? this : other;
        ForwardLink second = first == this ? other : this;
        synchronized (first) {
            synchronized (second) {
                if (next != null || other.next != null) {
                    return false;
                }
                next = other;
                return true;
            }
        }
    }
}

package io.holdfast.internal.callback;

import org.jspecify.annotations.Nullable;

/**
 * Makes something that a feature keeps for each object, such as whether it is frozen, an input of computed methods. The
 * feature keeps one instance in a static final field, and tells it of each read and each change:
 *
 * <pre>{@code
 * FROZEN.read(object);
 * return isFrozen(object);
 *
 * Object change = FROZEN.beginChange(object);
 * try {
 *     markFrozen(object);
 * } finally {
 *     FROZEN.endChange(object, change);
 * }
 * Aftermath.run(null);
 * }</pre>
 *
 * <p>The owner is any object that can have hidden state, or a class. It is the subject itself, and neither a proxy nor
 * an object that has been forwarded. Until a computation reads this state of some object, each call tests one field. A
 * change never allocates for an owner whose state no computation has read.
 */
public final class HiddenInput {
    private static volatile @Nullable Computations installed;

    /** Null until a computation has read this state of some object. */
    private volatile @Nullable Computations readers;

    public HiddenInput() {}

    /** For the feature that computes, which calls this before its first computation. */
    public static void install(Computations computations) {
        installed = computations;
    }

    /** Gives false only if this thread is computing nothing, so that {@link #read} would do nothing. */
    public static boolean mayBeComputing() {
        Computations computations = installed;
        return computations != null && computations.mayBeUnderWay();
    }

    /**
     * Keeps the computations under way on this thread from keeping their results. It comes before a refusal that depends
     * on state which is no input, since a computed method may catch the exception.
     */
    public static void keepNothing() {
        Computations computations = installed;
        if (computations != null) {
            computations.keepNothing();
        }
    }

    /** Comes before a read of the state. */
    public void read(Object owner) {
        Computations computations = installed;
        if (computations != null && computations.isNotingReads()) {
            if (readers == null) {
                readers = computations;
            }
            computations.read(this, owner);
        }
    }

    /**
     * Comes before a change. Computations that read the state wait until {@link #endChange}, so nothing but the change
     * may run in between, and none of the user's code. A change is never refused, even during a computation.
     *
     * @return what to pass to {@link #endChange}
     */
    public @Nullable Object beginChange(Object owner) {
        Computations computations = readers;
        return computations == null ? null : computations.beginChange(this, owner);
    }

    /**
     * Comes after a change, or after it has failed.
     *
     * @return false if no computation has read the owner's state. Otherwise the caller owes a call of
     *     {@link Aftermath#run}, once all its changes are made and the user's listeners may run.
     */
    public boolean endChange(Object owner, @Nullable Object change) {
        Computations computations = readers;
        return computations != null && computations.endChange(this, owner, change);
    }

    /**
     * Notes a change that has been made already, where the user's code had to run in the middle of it. No outdated
     * result is kept, but a computation on another thread may have seen both states.
     *
     * @return as {@link #endChange}
     */
    public boolean changed(Object owner) {
        return endChange(owner, null);
    }

    /** What the feature that computes does for the methods of the same names. */
    public interface Computations {
        boolean mayBeUnderWay();

        boolean isNotingReads();

        void keepNothing();

        void read(HiddenInput state, Object owner);

        @Nullable
        Object beginChange(HiddenInput state, Object owner);

        boolean endChange(HiddenInput state, Object owner, @Nullable Object change);
    }
}

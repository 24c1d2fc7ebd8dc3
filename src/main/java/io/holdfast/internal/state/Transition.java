package io.holdfast.internal.state;

/**
 * Stands in an object's hidden field while the object is on the way to its only end state, as during its
 * {@code @Initializer}, so that it needs no {@link State}. Whoever needs a state meanwhile makes one from the
 * transition.
 */
public class Transition {
    private static final State BLANK = State.shared(0);

    final Object owner;

    /** The flags that the owner has meanwhile. */
    final State shown;

    public Transition(Object owner, State shown) {
        this.owner = owner;
        this.shown = shown;
    }

    protected Transition(Object owner) {
        this(owner, BLANK);
    }

    /**
     * Adds to a new state whatever cell it needs to take over from this transition. That state may still be thrown
     * away, if another thread installs one first.
     */
    protected void moveInto(State state) {}
}

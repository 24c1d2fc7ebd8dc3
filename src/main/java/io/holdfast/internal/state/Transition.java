package io.holdfast.internal.state;

/**
 * Stands in an object's hidden field while a step is under way, so that the step needs no {@link State}. Whoever
 * needs a state meanwhile makes one from the lease.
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
     * Adds a cell that means the same as this lease. The state may yet be thrown away, if another thread is quicker.
     */
    protected void moveInto(State state) {}
}

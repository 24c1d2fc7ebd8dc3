package io.holdfast.inherit;

import io.holdfast.ViolationException;

/**
 * Thrown when an override of a {@link CallSuper} method returns without its super call. What the override's body did is
 * not undone. The checker finds this mistake in the build, so you normally meet the exception only if the checker has
 * not run.
 *
 * <p>Wrong, and reported by the checker as {@code [missing-super-call]}:
 *
 * <pre>{@code
 * class Screen {
 *     @CallSuper
 *     void close() {}
 * }
 *
 * class Editor extends Screen {
 *     @Override
 *     void close() {}
 * }
 *
 * new Editor().close(); // throws SuperNotCalledException
 * }</pre>
 */
public class SuperNotCalledException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the override that broke the chain. */
    public SuperNotCalledException(String message) {
        super(message);
    }
}

package io.holdfast.inherit;

import io.holdfast.ViolationException;

/** An override of a {@link CallSuper} method returned without its super call. What its body did is not undone. */
public class SuperNotCalledException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the override that broke the chain. */
    public SuperNotCalledException(String message) {
        super(message);
    }
}

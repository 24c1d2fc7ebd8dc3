package io.holdfast.init;

import io.holdfast.ViolationException;

/** A {@link RequiresInit} method was called too early. Its body did not run. */
public class NotInitializedException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the method and the initializer to call. */
    public NotInitializedException(String message) {
        super(message);
    }
}

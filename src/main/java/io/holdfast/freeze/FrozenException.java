package io.holdfast.freeze;

import io.holdfast.ViolationException;

/** A field of a frozen object was assigned. It keeps its value. */
public class FrozenException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the field. */
    public FrozenException(String message) {
        super(message);
    }
}

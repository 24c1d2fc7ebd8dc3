package io.holdfast.field;

import io.holdfast.ViolationException;

/** A {@link WriteOnce} field was assigned again. It keeps its first value. */
public class AlreadyWrittenException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the field. */
    public AlreadyWrittenException(String message) {
        super(message);
    }
}

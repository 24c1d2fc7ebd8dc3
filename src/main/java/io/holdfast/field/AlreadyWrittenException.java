package io.holdfast.field;

import io.holdfast.ViolationException;

/**
 * Thrown when a {@link WriteOnce} field is assigned again. The field keeps its first value.
 *
 * <pre>{@code
 * class Ticket {
 *     @WriteOnce String owner;
 * }
 *
 * Ticket ticket = new Ticket();
 * ticket.owner = "Ada";
 * ticket.owner = "Grace"; // throws AlreadyWrittenException
 * ticket.owner; // => Ada
 * }</pre>
 */
public class AlreadyWrittenException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the field. */
    public AlreadyWrittenException(String message) {
        super(message);
    }
}

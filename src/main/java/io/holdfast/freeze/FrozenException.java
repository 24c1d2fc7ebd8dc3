package io.holdfast.freeze;

import io.holdfast.ViolationException;

/**
 * Thrown when a field of a frozen object is assigned. The field keeps its value.
 *
 * <pre>{@code
 * class Quote implements Freezable {
 *     int price = 100;
 * }
 *
 * Quote quote = new Quote();
 * quote.freeze();
 * quote.price = 90; // throws FrozenException
 * quote.price; // => 100
 * }</pre>
 */
public class FrozenException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the field. */
    public FrozenException(String message) {
        super(message);
    }
}

package io.holdfast.init;

import io.holdfast.ViolationException;

/**
 * Thrown when a {@link RequiresInit} method is called before an {@link Initializer} has returned. The method's body did
 * not run.
 *
 * <pre>{@code
 * class Printer {
 *     @Initializer
 *     void warmUp() {}
 *
 *     @RequiresInit
 *     void print(String text) {}
 * }
 *
 * new Printer().print("Hello"); // throws NotInitializedException
 * }</pre>
 */
public class NotInitializedException extends ViolationException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the method and the initializer to call. */
    public NotInitializedException(String message) {
        super(message);
    }
}

package io.holdfast;

/**
 * Thrown when one of Holdfast's annotations or interfaces is placed or configured so that its guarantee cannot hold, or
 * when Holdfast is given a name or a value that it cannot use.
 *
 * <pre>{@code
 * class Order {
 *     @WriteOnce String id;
 * }
 *
 * Fields.isWritten(new Order(), "number"); // throws MisuseException
 * }</pre>
 *
 * <p>The message ends in a rule id, here {@code [write-once-unknown]}. The manual has a section for each id.
 */
public class MisuseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the member, the rule and the remedy. */
    public MisuseException(String message) {
        super(message);
    }
}

package io.holdfast;

/**
 * Thrown when a class uses a Holdfast feature but was not woven, so that none of its rules would be enforced. The
 * remedy is to add weaving to the build.
 *
 * <pre>{@code
 * class Order implements Freezable {}
 *
 * new Order().freeze(); // would throw NotWovenException if Order had been compiled and not woven
 * }</pre>
 *
 * <p>An annotation alone runs no code, so it cannot throw this exception. To detect an unwoven class that has only
 * annotations, run the checker in the build or call {@link Holdfast#requireWoven}.
 */
public class NotWovenException extends MisuseException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the class and says how to weave it. */
    public NotWovenException(String message) {
        super(message);
    }
}

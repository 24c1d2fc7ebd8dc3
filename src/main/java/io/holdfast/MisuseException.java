package io.holdfast;

/** An annotation or interface is placed or configured so that its guarantee cannot hold. */
public class MisuseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the member, the rule and the remedy. */
    public MisuseException(String message) {
        super(message);
    }
}

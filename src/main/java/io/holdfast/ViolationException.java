package io.holdfast;

/** A rule was broken at run time. The operation that broke it changed nothing. */
public class ViolationException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the member, the rule and the remedy. */
    public ViolationException(String message) {
        super(message);
    }
}

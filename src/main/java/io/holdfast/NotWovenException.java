package io.holdfast;

/** A class uses a Holdfast feature, but ajc did not weave it, so nothing would be enforced. */
public class NotWovenException extends MisuseException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the class and says how to weave it. */
    public NotWovenException(String message) {
        super(message);
    }
}

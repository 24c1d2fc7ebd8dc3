package io.holdfast;

/**
 * Thrown when running code breaks a rule, for example by lowering a {@link io.holdfast.field.Monotonic} field.
 *
 * <pre>{@code
 * class Document {
 *     @Monotonic int version = 3;
 * }
 *
 * Document document = new Document();
 * document.version = 2; // throws ViolationException
 * document.version; // => 3
 * }</pre>
 *
 * <p>The operation that was refused has changed nothing. {@link io.holdfast.inherit.SuperNotCalledException} differs in
 * this, because it is thrown after the method's body has run.
 */
public class ViolationException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message that names the member, the rule and the remedy. */
    public ViolationException(String message) {
        super(message);
    }
}

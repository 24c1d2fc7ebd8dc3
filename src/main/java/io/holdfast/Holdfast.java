package io.holdfast;

import io.holdfast.internal.verify.Verifier;

/**
 * Checks at run time that the build has woven your classes. In a class that was not woven, Holdfast's annotations have
 * no effect, and they cannot warn you of that themselves.
 *
 * <pre>{@code
 * class Order {
 *     @WriteOnce String id;
 * }
 *
 * Holdfast.requireWoven(Order.class); // returns normally only if Order was woven
 * }</pre>
 */
public final class Holdfast {
    private Holdfast() {}

    /**
     * Asserts, at start-up or in a test, that the rules of these classes and their supertypes are in force. A class
     * that uses no feature passes. No class is initialized.
     *
     * @throws NotWovenException if one of them uses a feature and was not woven
     * @throws MisuseException if one of them uses a feature wrongly
     */
    public static void requireWoven(Class<?>... types) {
        for (Class<?> type : types) {
            Verifier.verify(type);
        }
    }
}

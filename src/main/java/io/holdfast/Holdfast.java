package io.holdfast;

import io.holdfast.internal.Verifier;

/** Checks that the build did its part. */
public final class Holdfast {
    private Holdfast() {}

    /**
     * Asserts, at start-up or in a test, that the rules of these classes and their supertypes are in force. A class that
     * uses no feature passes. No class is initialized.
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

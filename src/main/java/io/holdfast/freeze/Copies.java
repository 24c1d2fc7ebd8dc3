package io.holdfast.freeze;

import io.holdfast.freeze.internal.copy.Copier;

/**
 * Deep copies, frozen or writable.
 *
 * <p>A copy has the sharing and the cycles of its original, which is left as it was. No constructor runs, except the
 * canonical one of a record. Values that cannot change, {@link Immutable} objects and the values of {@link Shallow}
 * fields are shared. A copy keeps no hidden state but which of its write-once fields are written.
 */
public final class Copies {
    private Copies() {}

    /**
     * A frozen deep copy.
     *
     * @throws io.holdfast.MisuseException if something in it can be neither copied nor shared, or cannot be frozen
     */
    public static <T> T frozen(T original) {
        return Copier.frozen(original);
    }

    /**
     * A writable deep copy, whether or not the original is frozen.
     *
     * @throws io.holdfast.MisuseException if something in it can be neither copied nor shared, or if the original is
     *     itself {@link Immutable}
     */
    public static <T> T thawed(T original) {
        return Copier.thawed(original);
    }
}

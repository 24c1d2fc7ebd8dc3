package io.holdfast.freeze;

import io.holdfast.freeze.internal.ClassShape;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.Freezer;
import io.holdfast.freeze.internal.copy.Copier;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.States;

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
        return copy(original, true);
    }

    /**
     * A writable deep copy, whether or not the original is frozen.
     *
     * @throws io.holdfast.MisuseException if something in it can be neither copied nor shared, or if the original is
     *     itself {@link Immutable}
     */
    public static <T> T thawed(T original) {
        if (ClassShape.of(original.getClass()).immutable) {
            throw FreezeRules.CANNOT_COPY.misuse(
                    Names.of(original.getClass()),
                    "it is @Immutable, so no copy is writable. Make it Freezable instead, or construct a new one");
        }
        return copy(original, false);
    }

    @SuppressWarnings("unchecked") // An object's copy is of its class. A collection's has its interface.
    private static <T> T copy(T original, boolean frozen) {
        Object root = original instanceof Class ? original : States.subject(original);
        Object copy = Callbacks.around(root, false, () -> new Copier().copy(root, frozen));
        return (T) (frozen ? Freezer.freezeCopy(copy) : copy);
    }
}

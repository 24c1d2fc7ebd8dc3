package io.holdfast.internal.callback;

import java.util.function.Predicate;

/** Copies values for a feature that may not know the one that can. It is found as a service. */
public interface DeepCopies {
    /**
     * A writable deep copy, or the value itself if nothing in it can change.
     *
     * @param shared tells which objects inside the value the copy is to refer to as they are
     * @throws io.holdfast.MisuseException if the value can change and cannot be copied
     */
    Object copyIfChangeable(Object value, Predicate<Object> shared);
}

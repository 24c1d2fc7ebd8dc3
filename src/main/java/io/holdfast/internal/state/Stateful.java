package io.holdfast.internal.state;

import io.holdfast.internal.construction.Constructible;
import org.jspecify.annotations.Nullable;

/**
 * An object with room for hidden state. A feature's aspect declares {@code StateAspect.HasState} a parent of the classes
 * that need it, and that brings the field and these methods. Use them through {@link States}.
 */
public interface Stateful {
    /** The hidden field as it stands. In a clone it still holds the original's state. */
    @Nullable
    State holdfast$peek();

    /** The state of the object that answers the call, which for a delegating proxy is its target. */
    @Nullable
    State holdfast$own();

    /**
     * This object if its construction is watched, and otherwise null. It spares a type test. Before JDK 23 the JVM
     * remembers one interface per class, and a test for any other, or one that fails, scans them all. That takes many
     * times as long as the rest of a checked write.
     */
    default @Nullable Constructible holdfast$watched() {
        return null;
    }
}

package io.holdfast.internal.hidden;

import org.jspecify.annotations.Nullable;

/**
 * An object with room for hidden state. A feature's aspect declares {@code StateAspect.HasState} a parent of the classes
 * that need it, and that brings the field and these methods. Use them through {@code States}.
 *
 * <p>ajc makes an introduced member synthetic if its name starts with {@code ajc$}, and mappers and javac then pass over it.
 * The methods have bodies here only because javac, which does not see the real ones, would demand them of a subclass.
 */
public interface Stateful {
    /** The hidden field as it stands. {@code States} says what it can hold. In a clone that is still the original's. */
    default @Nullable Object ajc$holdfast$peek() {
        return null;
    }

    /** The {@code State} of the object that answers the call, which for a delegating proxy is its target. */
    default @Nullable Object ajc$holdfast$own() {
        return null;
    }

    /**
     * This object if its construction is tracked, and otherwise null. It is a faster {@code instanceof Constructible}.
     * Before JDK 23 the JVM remembers one interface per class, and a test for any other, or one that fails, scans them
     * all. That takes many times as long as the rest of a checked write.
     */
    // In a record, org.json takes each method without parameters for a property.
    @org.json.JSONPropertyIgnore
    default @Nullable Constructible ajc$holdfast$tracked() {
        return null;
    }
}

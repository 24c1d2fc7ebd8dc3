package io.holdfast.internal;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Stateful} and {@link Constructible} share: a way from the one to the other without a type test.
 *
 * <p>Before JDK 23 the JVM remembers one interface per class, and a test for any other, or one that fails, scans them all.
 * That takes many times as long as the rest of a guarded write.
 */
public interface Hidden {
    /** This object if its construction is watched, and otherwise null. */
    default @Nullable Constructible holdfast$watched() {
        return null;
    }
}

package io.holdfast.test.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;

/** Asks the garbage collector, a bounded number of times and without waiting. */
final class Reachability {
    private static final int COLLECTIONS = 5;

    private Reachability() {}

    static boolean isCollected(Reference<?> reference) {
        for (int i = 0; i < COLLECTIONS && !reference.refersTo(null); i++) {
            System.gc();
        }
        return reference.refersTo(null);
    }

    static void assertCollected(Reference<?> reference) {
        assertThat(isCollected(reference)).as("collected").isTrue();
    }

    static void assertKept(Reference<?> reference) {
        assertThat(isCollected(reference)).as("collected").isFalse();
    }
}

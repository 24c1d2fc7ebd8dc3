package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.util.concurrent.TimeUnit;

/**
 * Asks the garbage collector whether anything keeps an object.
 *
 * <p>While the JIT compiler works on a method, it holds the classes in that method's profile, and so their loaders. It
 * stands still during a collection, so an object that survives one is asked for again after a pause. Only a leak reaches
 * the limit.
 */
public final class Reachability {
    private static final long PAUSE_MILLIS = 50;
    private static final int COLLECTIONS_SURVIVED = 5;

    private Reachability() {}

    public static void assertCollected(Reference<?> reference) {
        long start = System.nanoTime();
        while (survivesCollection(reference) && secondsSince(start) < Threads.LIMIT_SECONDS) {
            pause();
        }
        assertThat(reference.refersTo(null)).as("collected").isTrue();
    }

    public static void assertKept(Reference<?> reference) {
        for (int i = 0; i < COLLECTIONS_SURVIVED; i++) {
            assertThat(survivesCollection(reference)).as("kept").isTrue();
        }
    }

    private static boolean survivesCollection(Reference<?> reference) {
        System.gc();
        return !reference.refersTo(null);
    }

    private static long secondsSince(long start) {
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}

package io.holdfast.test.leaks;

import static io.holdfast.test.support.Reachability.assertCollected;

import io.holdfast.test.support.Threads;
import io.holdfast.test.support.Tiers;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The leak tests must not depend on what the JIT compiler happens to be doing. */
@Tag(Tiers.SLOW)
class ReachabilityTest {
    @Test
    void anObjectHeldThroughADozenCollectionsAndThenDroppedIsNoLeak() {
        AtomicReference<Object> held = new AtomicReference<>(new Object());
        Reference<Object> object = new WeakReference<>(held.get());
        Future<?> holder = Threads.start(() -> {
            for (int i = 0; i < 12; i++) {
                awaitCollection();
            }
            held.set(null);
            return null;
        });

        assertCollected(object);

        Threads.join(holder);
    }

    private static void awaitCollection() throws InterruptedException {
        ReferenceQueue<Object> cleared = new ReferenceQueue<>();
        Reference<Object> garbage = new WeakReference<>(new Object(), cleared);
        cleared.remove();
        Reference.reachabilityFence(garbage);
    }
}

package io.holdfast.test.lock;

import static io.holdfast.test.support.Contention.startBlocked;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.lock.Locks;
import io.holdfast.test.support.Threads;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;

/** Assertions on which lock a call takes. */
final class Held {
    private Held() {}

    /** The call waits even for a reader. */
    static void assertExclusive(Object object, Callable<?> call) {
        Threads.join(Locks.<Future<?>>read(object, () -> startBlocked(call)));
    }

    /** The call runs beside a reader, and waits for a writer. */
    static void assertShared(Object object, Callable<?> call) {
        Locks.read(object, () -> Threads.elsewhere(call));
        Future<?>[] blocked = new Future<?>[1];
        Locks.write(object, () -> blocked[0] = startBlocked(call));
        Threads.join(blocked[0]);
    }

    /** The call runs beside a writer. */
    static void assertFree(Object object, Callable<?> call) {
        Locks.write(object, () -> Threads.elsewhere(call));
    }

    static void assertReleased(Object object) {
        assertThat(Threads.elsewhere(() -> {
                    Locks.write(object, () -> {});
                    return true;
                }))
                .isTrue();
    }
}

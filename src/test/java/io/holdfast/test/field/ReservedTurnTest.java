package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.ViolationException;
import io.holdfast.field.Monotonic;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.test.support.Bypass;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Holdfast's own writes, such as those of {@code rejectChanges()}, are checked first and made later. */
class ReservedTurnTest {
    static class Meter {
        @Monotonic
        volatile int count;
    }

    @Test
    @Timeout(60)
    void aWovenWriteWaitsForOneOfHoldfastsOwnAndKeepsItsInterrupt() throws Exception {
        Meter meter = new Meter();
        Permit permit = Callbacks.permit(meter, Meter.class.getDeclaredField("count"), 9);
        FutureTask<Throwable> write = new FutureTask<>(() -> {
            Thread.currentThread().interrupt();
            Throwable thrown = catchThrowable(() -> meter.count = 5);
            assertThat(Thread.interrupted()).isTrue();
            return thrown;
        });
        Thread writer = new Thread(write);
        writer.start();
        while (writer.isAlive() && !isWaitingForItsTurn(writer)) {
            Thread.yield();
        }

        Bypass.set(meter, "count", 9);
        permit.settle(true);

        assertThat(write.get()).isExactlyInstanceOf(ViolationException.class);
        assertThat(meter.count).isEqualTo(9);
    }

    private static boolean isWaitingForItsTurn(Thread writer) {
        return writer.getState() == Thread.State.TIMED_WAITING && !writer.isInterrupted();
    }
}

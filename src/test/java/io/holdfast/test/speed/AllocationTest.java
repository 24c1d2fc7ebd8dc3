package io.holdfast.test.speed;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.holdfast.field.Monotonic;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** Counts bytes, which does not depend on the machine's speed. */
class AllocationTest {
    private static final int WRITES = 100_000;

    static class Meter {
        @Monotonic
        private long count;

        @Monotonic
        private double level;

        void raise() {
            for (int i = 0; i < WRITES; i++) {
                count++;
                level++;
            }
        }
    }

    @Test
    void aMonotonicWriteAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Meter meter = new Meter();
        meter.raise();

        long before = threads.getCurrentThreadAllocatedBytes();
        meter.raise();

        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / WRITES)
                .as("bytes for each write")
                .isZero();
    }
}

package io.holdfast.internal.thread;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Waits for a thread that sends no signal. Advice ends its turn by assigning a field, because a call that wakes others
 * could overflow the stack.
 *
 * <p>The waiter spins briefly, and then sleeps for a quarter of the time that it has waited. So a short wait ends soon
 * after its cause, a long one costs little, and a virtual thread leaves its carrier to the thread that it waits for. An
 * interrupt neither ends the wait nor shortens the naps, and the thread finds its flag raised afterwards.
 */
public final class Polling {
    private static final int SPINS = 32;
    private static final long SHORTEST_NAP_NANOS = 20_000;
    private static final long LONGEST_NAP_NANOS = 50_000_000;

    private Polling() {}

    /** Returns as soon as the condition has been true once, so the condition may be an attempt to take something. */
    public static void until(BooleanSupplier condition) {
        until(condition, Long.MAX_VALUE);
    }

    /** As {@link #until(BooleanSupplier)}, but gives false if the time runs out first. */
    public static boolean until(BooleanSupplier condition, long limitNanos) {
        for (int i = 0; i < SPINS; i++) {
            if (condition.getAsBoolean()) {
                return true;
            }
            Thread.onSpinWait();
        }
        long start = System.nanoTime();
        boolean interrupted = false;
        try {
            while (!condition.getAsBoolean()) {
                long waited = System.nanoTime() - start;
                if (waited >= limitNanos) {
                    return false;
                }
                // The flag stays down until the end: raising it again would make the next nap return at once.
                interrupted |= Thread.interrupted();
                long nap = Math.min(Math.max(waited / 4, SHORTEST_NAP_NANOS), LONGEST_NAP_NANOS);
                LockSupport.parkNanos(Math.min(nap, limitNanos - waited));
            }
            return true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}

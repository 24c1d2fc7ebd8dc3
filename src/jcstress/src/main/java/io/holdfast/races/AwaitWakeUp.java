package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/**
 * No wake-up is lost. A reader waits for a question and then answers it. The writer asks, and waits for the answer without
 * leaving its method. A wait that is not woken runs to its limit, which the result shows.
 */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both were woken, or did not have to wait.")
@Outcome(expect = FORBIDDEN, desc = "A lost wake-up.")
@State
public class AwaitWakeUp {
    private static final Duration LIMIT = Duration.ofSeconds(20);

    @Guarded
    static class Exchange {
        private boolean asked;
        private boolean answered;

        boolean ask() {
            asked = true;
            return isWokenFor(() -> answered);
        }

        @Reads
        boolean listen() {
            return isWokenFor(() -> asked);
        }

        void answer() {
            answered = true;
        }

        private boolean isWokenFor(BooleanSupplier condition) {
            long start = System.nanoTime();
            try {
                return Locks.await(this, condition, LIMIT) && System.nanoTime() - start < LIMIT.toNanos();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private final Exchange exchange = new Exchange();

    @Actor
    public void ask(ZZ_Result result) {
        result.r1 = exchange.ask();
    }

    @Actor
    public void answer(ZZ_Result result) {
        result.r2 = exchange.listen();
        exchange.answer();
    }
}

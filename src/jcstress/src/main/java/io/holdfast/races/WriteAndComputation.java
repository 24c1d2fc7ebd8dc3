package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** A write races with the first computation of a diamond. No result mixes old and new, and none outlives the write. */
@JCStressTest
@Outcome(id = "11, 22, 22", expect = ACCEPTABLE, desc = "Computed before the write.")
@Outcome(id = "22, 22, 22", expect = ACCEPTABLE, desc = "Computed after the write.")
@Outcome(expect = FORBIDDEN, desc = "A result was mixed or stale.")
@State
public class WriteAndComputation {
    @Reactive
    static class Line {
        int quantity = 1;

        @Computed
        int tens() {
            return 10 * quantity;
        }

        @Computed
        int total() {
            int tens = tens();
            Window.widen();
            return tens + quantity;
        }
    }

    private final Line line = new Line();

    @Actor
    public void compute(III_Result result) {
        result.r1 = line.total();
    }

    @Actor
    public void write(III_Result result) {
        line.quantity = 2;
        result.r2 = line.total();
    }

    @Arbiter
    public void afterwards(III_Result result) {
        result.r3 = line.total();
    }
}

package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.field.WriteOnce;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two threads add to hidden state that exists already, and neither entry is lost. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Both writes were remembered.")
@Outcome(expect = FORBIDDEN, desc = "A write was forgotten.")
@State
public class GrowingState {
    /** Zero is written, so that only the hidden state can tell a written field from a fresh one. */
    static class Pair {
        @WriteOnce
        int earlier = 1;

        @WriteOnce(ignoreRewrite = true)
        int left;

        @WriteOnce(ignoreRewrite = true)
        int right;
    }

    private final Pair pair = new Pair();

    @Actor
    public void left() {
        pair.left = 0;
    }

    @Actor
    public void right() {
        pair.right = 0;
    }

    @Arbiter
    public void afterwards(II_Result result) {
        pair.left = 1;
        pair.right = 1;
        result.r1 = pair.left;
        result.r2 = pair.right;
    }
}

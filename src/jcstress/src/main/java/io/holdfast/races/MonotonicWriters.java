package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.ViolationException;
import io.holdfast.field.Monotonic;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZJ_Result;

/** A lower value never lands on top of a higher one. */
@JCStressTest
@Outcome(id = "false, 2", expect = ACCEPTABLE, desc = "The lower write came first.")
@Outcome(id = "true, 2", expect = ACCEPTABLE, desc = "The lower write was refused.")
@Outcome(expect = FORBIDDEN, desc = "The field went down.")
@State
public class MonotonicWriters {
    static class Clock {
        @Monotonic
        long time;
    }

    private final Clock clock = new Clock();

    @Actor
    public void lower(ZJ_Result result) {
        try {
            clock.time = 1;
        } catch (ViolationException tooLate) {
            result.r1 = true;
        }
    }

    @Actor
    public void higher() {
        clock.time = 2;
    }

    @Arbiter
    public void afterwards(ZJ_Result result) {
        result.r2 = clock.time;
    }
}

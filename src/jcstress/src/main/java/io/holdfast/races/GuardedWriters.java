package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.lock.Guarded;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two writers that are the first to need an object's lock get the same one. */
@JCStressTest
@Outcome(
        id = {"1, 2", "2, 1"},
        expect = ACCEPTABLE,
        desc = "One after the other.")
@Outcome(expect = FORBIDDEN, desc = "An update was lost.")
@State
public class GuardedWriters {
    @Guarded
    static class Counter {
        private int count;

        int next() {
            return ++count;
        }
    }

    private final Counter counter = new Counter();

    @Actor
    public void first(II_Result result) {
        result.r1 = counter.next();
    }

    @Actor
    public void second(II_Result result) {
        result.r2 = counter.next();
    }
}

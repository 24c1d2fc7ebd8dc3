package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.ViolationException;
import io.holdfast.init.Initializer;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZI_Result;

/** Of two racing initializers one runs, and the other is refused. */
@JCStressTest
@Outcome(
        id = {"true, false, 1", "false, true, 1"},
        expect = ACCEPTABLE,
        desc = "One ran.")
@Outcome(expect = FORBIDDEN, desc = "Both or neither ran.")
@State
public class TwoInitializers {
    static class Pool {
        final AtomicInteger runs = new AtomicInteger();

        @Initializer
        void open() {
            runs.incrementAndGet();
        }
    }

    private final Pool pool = new Pool();

    @Actor
    public void first(ZZI_Result result) {
        result.r1 = open();
    }

    @Actor
    public void second(ZZI_Result result) {
        result.r2 = open();
    }

    @Arbiter
    public void afterwards(ZZI_Result result) {
        result.r3 = pool.runs.get();
    }

    private boolean open() {
        try {
            pool.open();
            return true;
        } catch (ViolationException second) {
            return false;
        }
    }
}

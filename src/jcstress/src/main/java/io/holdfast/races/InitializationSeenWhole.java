package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.init.Initializer;
import io.holdfast.init.NotInitializedException;
import io.holdfast.init.RequiresInit;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;

/** Another thread is refused, or sees all that the initializer wrote to plain fields. */
@JCStressTest
@Outcome(id = "-1", expect = ACCEPTABLE, desc = "Too early, and refused.")
@Outcome(id = "3", expect = ACCEPTABLE, desc = "Initialized.")
@Outcome(expect = FORBIDDEN, desc = "Seen half initialized.")
@State
public class InitializationSeenWhole {
    static class Pool {
        private int least;
        private int spare;

        @Initializer
        void open() {
            least = 1;
            Window.widen();
            spare = 2;
        }

        @RequiresInit
        int size() {
            return least + spare;
        }
    }

    private final Pool pool = new Pool();

    @Actor
    public void open() {
        pool.open();
    }

    @Actor
    public void use(I_Result result) {
        try {
            result.r1 = pool.size();
        } catch (NotInitializedException early) {
            result.r1 = -1;
        }
    }
}

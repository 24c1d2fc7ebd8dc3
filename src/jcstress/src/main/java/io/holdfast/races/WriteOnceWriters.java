package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LLLL_Result;

/** Of two writers one wins, and the other finds its value in the field. */
@JCStressTest
@Outcome(id = "true, false, 1, 1", expect = ACCEPTABLE, desc = "The first won.")
@Outcome(id = "false, true, 2, 2", expect = ACCEPTABLE, desc = "The second won.")
@Outcome(expect = FORBIDDEN, desc = "Both or neither won, or the loser went on too early.")
@State
public class WriteOnceWriters {
    static class Order {
        @WriteOnce
        int id;
    }

    private final Order order = new Order();

    @Actor
    public void first(LLLL_Result result) {
        result.r1 = write(1);
        result.r3 = order.id;
    }

    @Actor
    public void second(LLLL_Result result) {
        result.r2 = write(2);
        result.r4 = order.id;
    }

    private boolean write(int id) {
        try {
            order.id = id;
            return true;
        } catch (AlreadyWrittenException lost) {
            return false;
        }
    }
}

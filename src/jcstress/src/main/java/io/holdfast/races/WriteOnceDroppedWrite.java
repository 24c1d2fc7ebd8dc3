package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.field.WriteOnce;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Where the losing write is dropped, both writers go on with the winner's value. No exception slows either down. */
@JCStressTest
@Outcome(
        id = {"1, 1", "2, 2"},
        expect = ACCEPTABLE,
        desc = "One won.")
@Outcome(expect = FORBIDDEN, desc = "Both won, or the loser went on too early.")
@State
public class WriteOnceDroppedWrite {
    static class Order {
        @WriteOnce(ignoreRewrite = true)
        int id;
    }

    private final Order order = new Order();

    @Actor
    public void first(II_Result result) {
        order.id = 1;
        result.r1 = order.id;
    }

    @Actor
    public void second(II_Result result) {
        order.id = 2;
        result.r2 = order.id;
    }
}

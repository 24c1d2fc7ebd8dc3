package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZI_Result;

/** A write that starts after {@code freeze()} has returned is refused, and changes nothing. */
@JCStressTest
@Outcome(
        id = {"false, true, 1", "false, false, 0"},
        expect = ACCEPTABLE,
        desc = "The write came first, or raced.")
@Outcome(id = "true, false, 0", expect = ACCEPTABLE, desc = "The write came later, and was refused.")
@Outcome(expect = FORBIDDEN, desc = "A late or a refused write landed.")
@State
public class WriteAfterFreeze {
    static class Order implements Freezable {
        int quantity;
    }

    private final Order order = new Order();
    private volatile boolean returned;

    @Actor
    public void freeze() {
        order.freeze();
        returned = true;
    }

    @Actor
    public void write(ZZI_Result result) {
        result.r1 = returned;
        try {
            order.quantity = 1;
            result.r2 = true;
        } catch (FrozenException refused) {
            result.r2 = false;
        }
        result.r3 = order.quantity;
    }
}

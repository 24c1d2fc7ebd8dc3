package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.ViolationException;
import io.holdfast.forward.Forwardable;
import io.holdfast.forward.Forwarding;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LLLL_Result;

/** Of two forwards that would make a cycle together, one is refused. */
@JCStressTest
@Outcome(id = "true, false, 2, 2", expect = ACCEPTABLE, desc = "The right one survives.")
@Outcome(id = "false, true, 1, 1", expect = ACCEPTABLE, desc = "The left one survives.")
@Outcome(expect = FORBIDDEN, desc = "Both or neither went through.")
@State
public class OppositeForwards {
    static class Customer implements Forwardable {
        int id;

        Customer(int id) {
            this.id = id;
        }
    }

    private final Customer left = new Customer(1);
    private final Customer right = new Customer(2);

    @Actor
    public void leftToRight(LLLL_Result result) {
        result.r1 = forward(left, right);
    }

    @Actor
    public void rightToLeft(LLLL_Result result) {
        result.r2 = forward(right, left);
    }

    @Arbiter
    public void afterwards(LLLL_Result result) {
        result.r3 = idOf(left);
        result.r4 = idOf(right);
    }

    private static boolean forward(Customer old, Customer survivor) {
        try {
            old.forwardTo(survivor);
            return true;
        } catch (ViolationException cycle) {
            return false;
        }
    }

    private static int idOf(Customer customer) {
        return Forwarding.isValid(customer) ? customer.id : -1;
    }
}

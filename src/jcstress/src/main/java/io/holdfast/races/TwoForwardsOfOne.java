package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.forward.Forwardable;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** One object is forwarded to two survivors at once, and all three end as one. */
@JCStressTest
@Outcome(
        id = {"2, 2, 2", "3, 3, 3"},
        expect = ACCEPTABLE,
        desc = "The later forward moved the earlier survivor.")
@Outcome(expect = FORBIDDEN, desc = "A merge was lost.")
@State
public class TwoForwardsOfOne {
    static class Customer implements Forwardable {
        int id;

        Customer(int id) {
            this.id = id;
        }
    }

    private final Customer old = new Customer(1);
    private final Customer left = new Customer(2);
    private final Customer right = new Customer(3);

    @Actor
    public void toLeft() {
        old.forwardTo(left);
    }

    @Actor
    public void toRight() {
        old.forwardTo(right);
    }

    @Arbiter
    public void afterwards(III_Result result) {
        result.r1 = old.id;
        result.r2 = left.id;
        result.r3 = right.id;
    }
}

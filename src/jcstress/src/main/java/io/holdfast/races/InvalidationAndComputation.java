package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** A result computed from old data does not outlive the invalidation that followed the change. */
@JCStressTest
@Outcome(id = "10, 20", expect = ACCEPTABLE, desc = "Computed before the change, and not kept.")
@Outcome(id = "20, 20", expect = ACCEPTABLE, desc = "Computed after the change.")
@Outcome(expect = FORBIDDEN, desc = "A stale result was kept.")
@State
public class InvalidationAndComputation {
    static class Basket {
        int quantity = 1;

        @Lazy
        int total() {
            int total = 10 * quantity;
            Window.widen();
            return total;
        }
    }

    private final Basket basket = new Basket();

    @Actor
    public void compute(II_Result result) {
        result.r1 = basket.total();
    }

    @Actor
    public void change() {
        basket.quantity = 2;
        Caches.invalidate(basket);
    }

    @Arbiter
    public void afterwards(II_Result result) {
        result.r2 = basket.total();
    }
}

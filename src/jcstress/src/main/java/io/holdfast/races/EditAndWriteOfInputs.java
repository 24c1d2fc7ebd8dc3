package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** One thread edits a collection and another writes a field, and both are inputs of one inner result. */
@JCStressTest
@Outcome(
        id = {"1, 10, 11", "1, 11, 11", "11, 10, 11", "11, 11, 11"},
        expect = ACCEPTABLE,
        desc = "Each saw its own change.")
@Outcome(expect = FORBIDDEN, desc = "A result was stale.")
@State
public class EditAndWriteOfInputs {
    @Reactive
    static class Basket {
        final List<String> items = new CopyOnWriteArrayList<>();
        int fee;

        @Computed
        int inner() {
            return items.size() + fee;
        }

        @Computed
        int outer() {
            return inner();
        }
    }

    private final Basket basket = new Basket();

    public EditAndWriteOfInputs() {
        basket.outer();
    }

    @Actor
    public void edit(III_Result result) {
        basket.items.add("tea");
        result.r1 = basket.outer();
    }

    @Actor
    public void write(III_Result result) {
        basket.fee = 10;
        result.r2 = basket.outer();
    }

    @Arbiter
    public void afterwards(III_Result result) {
        result.r3 = basket.outer();
    }
}

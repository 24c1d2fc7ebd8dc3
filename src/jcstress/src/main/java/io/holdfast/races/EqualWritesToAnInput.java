package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two threads write the same value. The one that finds it there already must not return before the chain is marked. */
@JCStressTest
@Outcome(id = "2, 2", expect = ACCEPTABLE, desc = "Each saw its own write.")
@Outcome(expect = FORBIDDEN, desc = "A result was stale.")
@State
public class EqualWritesToAnInput {
    @Reactive
    static class Link {
        final Link previous;
        int number = 1;

        Link(Link previous) {
            this.previous = previous;
        }

        @Computed
        int value() {
            return previous == null ? number : previous.value();
        }
    }

    private final Link first = new Link(null);
    private final Link last = new Link(new Link(new Link(first)));

    public EqualWritesToAnInput() {
        last.value();
    }

    @Actor
    public void one(II_Result result) {
        first.number = 2;
        result.r1 = last.value();
    }

    @Actor
    public void other(II_Result result) {
        first.number = 2;
        result.r2 = last.value();
    }
}

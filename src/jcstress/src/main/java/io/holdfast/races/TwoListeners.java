package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.change.ObservableBean;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Listeners that are added at once both hear the next write. */
@JCStressTest
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "Each heard it once.")
@Outcome(expect = FORBIDDEN, desc = "A listener was lost.")
@State
public class TwoListeners {
    static class Bean implements ObservableBean {
        int value;
    }

    private final Bean bean = new Bean();

    @Actor
    public void first(II_Result result) {
        bean.addPropertyChangeListener(event -> result.r1++);
    }

    @Actor
    public void second(II_Result result) {
        bean.addPropertyChangeListener(event -> result.r2++);
    }

    @Arbiter
    public void afterwards() {
        bean.value = 1;
    }
}

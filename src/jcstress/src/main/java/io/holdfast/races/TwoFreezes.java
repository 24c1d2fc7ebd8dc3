package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.freeze.Freezable;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** Whichever of two freezes returns first, the whole graph is frozen by then. */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both found it frozen.")
@Outcome(expect = FORBIDDEN, desc = "A list could be changed after freeze() had returned.")
@State
public class TwoFreezes {
    static class Line implements Freezable {
        List<String> tags = new ArrayList<>();
    }

    static class Order implements Freezable {
        final List<Line> lines = new ArrayList<>();
    }

    private final Order order = new Order();
    private final Line last = new Line();

    public TwoFreezes() {
        // The more lines, the longer one freeze is half done.
        for (int i = 0; i < 15; i++) {
            order.lines.add(new Line());
        }
        order.lines.add(last);
    }

    @Actor
    public void first(ZZ_Result result) {
        result.r1 = freezeAndTry();
    }

    @Actor
    public void second(ZZ_Result result) {
        result.r2 = freezeAndTry();
    }

    private boolean freezeAndTry() {
        order.freeze();
        try {
            last.tags.clear();
            return false;
        } catch (UnsupportedOperationException refused) {
            return true;
        }
    }
}

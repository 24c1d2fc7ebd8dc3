package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.change.Tracked;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;

/** Writes to different fields at once are both tracked. */
@JCStressTest
@Outcome(id = "2", expect = ACCEPTABLE, desc = "Both are listed.")
@Outcome(expect = FORBIDDEN, desc = "A change was lost.")
@State
public class TrackedWriters {
    static class Row implements Tracked {
        int left;
        int right;
    }

    private final Row row = new Row();

    @Actor
    public void left() {
        row.left = 1;
    }

    @Actor
    public void right() {
        row.right = 1;
    }

    @Arbiter
    public void afterwards(I_Result result) {
        result.r1 = row.changes().size();
    }
}

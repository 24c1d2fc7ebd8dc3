package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** A reader sees all of a writing method or none of it. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Before the write.")
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "After the write.")
@Outcome(expect = FORBIDDEN, desc = "A torn read.")
@State
public class GuardedRead {
    /** The fields are volatile so that the compiler cannot merge the two reads or the two writes, and hide a tear. */
    @Guarded
    static class Point {
        private volatile int x;
        private volatile int y;

        void move() {
            x = 1;
            Window.widen();
            y = 1;
        }

        @Reads
        void copyTo(II_Result result) {
            result.r1 = x;
            result.r2 = y;
        }
    }

    private final Point point = new Point();

    @Actor
    public void write() {
        point.move();
    }

    @Actor
    public void read(II_Result result) {
        point.copyTo(result);
    }
}

package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.cache.Lazy;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.IIII_Result;

/** Two readers share one computation, and both see the plain fields of its result. */
@JCStressTest
@Outcome(id = "1, 1, 3, 3", expect = ACCEPTABLE, desc = "One computation, one object, whole for both.")
@Outcome(expect = FORBIDDEN, desc = "Computed twice, or seen half built.")
@State
public class LazyReaders {
    static class Size {
        int width;
        int height;
    }

    static class Image {
        final AtomicInteger computations = new AtomicInteger();

        @Lazy
        Size size() {
            computations.incrementAndGet();
            Size size = new Size();
            size.width = 1;
            size.height = 2;
            return size;
        }
    }

    private final Image image = new Image();
    private Size first;
    private Size second;

    @Actor
    public void first(IIII_Result result) {
        first = image.size();
        result.r3 = first.width + first.height;
    }

    @Actor
    public void second(IIII_Result result) {
        second = image.size();
        result.r4 = second.width + second.height;
    }

    @Arbiter
    public void afterwards(IIII_Result result) {
        result.r1 = image.computations.get();
        result.r2 = first == second ? 1 : 2;
    }
}

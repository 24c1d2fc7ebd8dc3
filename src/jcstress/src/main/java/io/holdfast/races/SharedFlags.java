package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.freeze.Freezable;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** Freezing and initializing raise flags in one word, and neither is lost. */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both are in force.")
@Outcome(expect = FORBIDDEN, desc = "A flag was lost.")
@State
public class SharedFlags {
    static class Service implements Freezable {
        @Initializer
        void start() {}
    }

    private final Service service = new Service();

    @Actor
    public void freeze() {
        service.freeze();
    }

    @Actor
    public void start() {
        service.start();
    }

    @Arbiter
    public void afterwards(ZZ_Result result) {
        result.r1 = service.isFrozen();
        result.r2 = Initialization.isDone(service);
    }
}

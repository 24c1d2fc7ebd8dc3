package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.cache.Once;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** An initialization that needs no state meets a call that gives the object one. */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both were kept.")
@Outcome(expect = FORBIDDEN, desc = "One was lost.")
@State
public class InitializerAndFirstState {
    static class Subject {
        @Initializer
        void open() {}

        @Once
        Object token() {
            return new Object();
        }
    }

    private final Subject subject = new Subject();
    private Object token;

    @Actor
    public void reach() {
        subject.open();
    }

    @Actor
    public void keep() {
        token = subject.token();
    }

    @Arbiter
    public void afterwards(ZZ_Result result) {
        result.r1 = Initialization.isDone(subject);
        result.r2 = subject.token() == token;
    }
}

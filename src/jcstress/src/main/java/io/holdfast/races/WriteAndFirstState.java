package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.cache.Once;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** A first write and a call of another feature both give the object its state. */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both were kept.")
@Outcome(expect = FORBIDDEN, desc = "One was lost.")
@State
public class WriteAndFirstState {
    static class Subject {
        @WriteOnce
        String id;

        @Once
        Object token() {
            return new Object();
        }
    }

    private final Subject subject = new Subject();
    private Object token;

    @Actor
    public void reach() {
        subject.id = null;
    }

    @Actor
    public void keep() {
        token = subject.token();
    }

    @Arbiter
    public void afterwards(ZZ_Result result) {
        result.r1 = Fields.isWritten(subject, "id");
        result.r2 = subject.token() == token;
    }
}

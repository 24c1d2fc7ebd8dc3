package io.holdfast.races;

import io.holdfast.cache.Once;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** A first write and a call of another feature both give the object its state. */
@JCStressTest
@State
public class WriteAndFirstState extends RaceWithFirstState<WriteAndFirstState.Subject> {
    static class Subject implements RaceWithFirstState.HasToken {
        @WriteOnce
        String id;

        @Once
        @Override
        public Object token() {
            return new Object();
        }
    }

    public WriteAndFirstState() {
        super(new Subject());
    }

    @Actor
    public void reach() {
        subject.id = null;
    }

    @Actor
    public void keep() {
        takeToken();
    }

    @Arbiter
    public void afterwards(ZZ_Result result) {
        result.r1 = Fields.isWritten(subject, "id");
        result.r2 = tokenWasKept();
    }
}

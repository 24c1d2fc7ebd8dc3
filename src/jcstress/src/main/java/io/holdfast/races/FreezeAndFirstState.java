package io.holdfast.races;

import io.holdfast.cache.Once;
import io.holdfast.freeze.Freezable;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** A freeze that needs no state meets a call that gives the object one. */
@JCStressTest
@State
public class FreezeAndFirstState extends RaceWithFirstState<FreezeAndFirstState.Subject> {
    static class Subject implements Freezable, RaceWithFirstState.HasToken {
        @Once
        @Override
        public Object token() {
            return new Object();
        }
    }

    public FreezeAndFirstState() {
        super(new Subject());
    }

    @Actor
    public void reach() {
        subject.freeze();
    }

    @Actor
    public void keep() {
        takeToken();
    }

    @Arbiter
    public void afterwards(ZZ_Result result) {
        result.r1 = subject.isFrozen();
        result.r2 = tokenWasKept();
    }
}

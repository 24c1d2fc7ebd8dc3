package io.holdfast.races;

import io.holdfast.cache.Once;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** An initialization that needs no state meets a call that gives the object one. */
@JCStressTest
@State
public class InitializerAndFirstState extends RaceWithFirstState<InitializerAndFirstState.Subject> {
    static class Subject implements RaceWithFirstState.HasToken {
        @Initializer
        void open() {}

        @Once
        @Override
        public Object token() {
            return new Object();
        }
    }

    public InitializerAndFirstState() {
        super(new Subject());
    }

    @Actor
    public void reach() {
        subject.open();
    }

    @Actor
    public void keep() {
        takeToken();
    }

    @Arbiter
    public void afterwards(ZZ_Result result) {
        result.r1 = Initialization.isDone(subject);
        result.r2 = tokenWasKept();
    }
}

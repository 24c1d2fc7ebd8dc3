package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.openjdk.jcstress.annotations.Outcome;

/**
 * One actor uses a feature while the other calls a {@code @Once} method, which gives the object its hidden state. jcstress
 * finds inherited outcomes but no inherited actors, so each race declares its own actors.
 */
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both were kept.")
@Outcome(expect = FORBIDDEN, desc = "One was lost.")
abstract class RaceWithFirstState<S extends RaceWithFirstState.HasToken> {
    /** An interface and not a base class, so that one class has both features and the hidden field. */
    interface HasToken {
        Object token();
    }

    final S subject;
    private Object token;

    RaceWithFirstState(S subject) {
        this.subject = subject;
    }

    final void takeToken() {
        token = subject.token();
    }

    final boolean tokenWasKept() {
        return subject.token() == token;
    }
}

package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.construction.ConstructionAspect;
import io.holdfast.reactive.Reactive;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Runs what a write to an input or a construction has made due. It stands outside the other rules, so those are done. */
aspect AftermathAspect {
    @SuppressAjWarnings
    after() returning: ReactiveAspect.write() && if(Aftermath.mayBeDue()) {
        Aftermath.run(null);
    }

    @SuppressAjWarnings
    after() throwing(Throwable failure): ReactiveAspect.write() {
        Aftermath.run(failure);
    }

    @SuppressAjWarnings
    after(Object created) returning:
            initialization((@Reactive Object+).new(..)) && ConstructionAspect.outermost(created) {
        Follower.constructed(created);
    }
}

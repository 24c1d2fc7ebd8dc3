package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.construction.ConstructionAspect;
import io.holdfast.reactive.Reactive;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Runs the work that has to wait until a write to an input is complete, or a constructor has returned, such as firing
 * the events of derived properties. {@link Aftermath} holds that work for a write. This advice is outside that of the
 * other rules, so they have finished by then.
 *
 * The aspect must keep its name: ajc refuses to weave a class again if an aspect that the class lists is gone.
 */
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

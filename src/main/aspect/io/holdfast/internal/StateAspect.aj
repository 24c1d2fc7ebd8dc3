package io.holdfast.internal;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Introduces the one hidden field that all features share.
 *
 * A feature asks for it with {@code declare parents: ... && !is(InterfaceType) && !is(EnumType) && !Stateful+
 * implements StateAspect.Holder}. A parent on an interface breaks its lambdas and can crash ajc, one on an enum is an
 * error, and naming a class that another module has woven draws a warning.
 */
public aspect StateAspect {
    public interface Holder extends Stateful {}

    // ajc makes this public whatever it says here. Being transient keeps it from JSON, JPA and serialization.
    private transient volatile State Holder.holdfast$state;

    public State Holder.holdfast$peek() {
        return holdfast$state;
    }

    public State Holder.holdfast$own() {
        return States.of(this);
    }

    @SuppressAjWarnings
    after() returning(Stateful copy): execution(* Stateful+.clone()) {
        States.dropCopied(copy);
    }
}

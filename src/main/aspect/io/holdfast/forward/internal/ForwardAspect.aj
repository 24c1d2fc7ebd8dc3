package io.holdfast.forward.internal;

import io.holdfast.forward.Forwardable;
import io.holdfast.forward.internal.ForwardRules.WovenAsForwardable;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.StateAspect;
import io.holdfast.internal.hidden.Stateful;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Sends each use of a forwarded object to its survivor.
 *
 * Calls are forwarded so that the survivor's rules apply to them. Fields are forwarded too, for code that does not come
 * in through a method, or was running already. Writes to final fields are not matched: advice would move them out of the
 * constructor, which the JVM forbids, and nothing can read them once the object is forwarded.
 */
@Feature(ForwardRules.class)
aspect ForwardAspect extends FieldAdvice {
    declare @type: Forwardable+ && !Forwardable && !(@Woven *): @Woven;

    declare @type: (@Woven *) && Forwardable+ && !(@WovenAsForwardable *): @WovenAsForwardable;

    declare parents: (@Rounds.ReadyForState *) && Forwardable+ && !is(InterfaceType) && !is(EnumType) && !Stateful+
        implements StateAspect.HasState;

    declare error: staticinitialization(Forwardable+ && java.lang.Enum+):
        "{joinpoint.signature.declaringType} is an enum, and switch, name() and ordinal() could not follow a forward."
        + " Implement Forwardable with a class. [forward-enum]";

    // Workaround missing-cast.
    static aspect ReplacedReads extends GenericFields.AllOf<Forwardable> {}

    private pointcut method():
        execution(!static !synthetic * Forwardable+.*(..)) && !within(Forwardable) && !execution(* ajc$holdfast$*(..))
        && !Proxies.passesOn();

    private pointcut finalizer(): method() && execution(void finalize());

    private pointcut monitored(): method() && execution(synchronized * *(..));

    private pointcut read(): get(!static * Forwardable+.*) && !get(* ajc$holdfast$*) && !Proxies.inProxy();

    private pointcut write(): set(!static !final * Forwardable+.*) && !set(* ajc$holdfast$*) && !Proxies.inProxy();

    private pointcut onRetired(Object old): target(old) && if(ForwardLink.isRetired(old));

    private pointcut inRetired(Object old): this(old) && if(ForwardLink.isRetired(old));

    protected pointcut aroundAdvisedFields(): read() || write();

    protected pointcut writesThatNeedTheTarget(): write();

    /* Collecting the old object must not release what the survivor holds. */
    @SuppressAjWarnings
    void around(Object old): finalizer() && inRetired(old) {}

    @SuppressAjWarnings
    Object around(Object old): method() && !monitored() && inRetired(old) {
        return proceed(ForwardLink.resolve(old, thisJoinPointStaticPart));
    }

    /* The JVM has taken the monitor of the old object, but the body needs the survivor's. */
    @SuppressAjWarnings
    Object around(Object old): monitored() && inRetired(old) {
        Object survivor = ForwardLink.resolve(old, thisJoinPointStaticPart);
        synchronized (survivor) {
            return proceed(survivor);
        }
    }

    /* Otherwise an equals that compares references would deny that a forwarded object equals itself. */
    @SuppressAjWarnings
    boolean around(Object other):
            method() && execution(boolean equals(Object)) && args(other) && if(ForwardLink.isRetired(other)) {
        return proceed(ForwardLink.resolve(other, thisJoinPointStaticPart));
    }

    @SuppressAjWarnings
    Object around(Object old): read() && onRetired(old) {
        return proceed(ForwardLink.resolve(old, thisJoinPointStaticPart));
    }

    @SuppressAjWarnings
    void around(Object old): write() && !beforeSuper() && onRetired(old) {
        proceed(ForwardLink.resolve(old, thisJoinPointStaticPart));
    }
}

package io.holdfast.forward;

import io.holdfast.internal.AssignGuardedFieldAfterSuperCall;
import io.holdfast.internal.GenericFieldAspect;
import io.holdfast.internal.StateAspect;
import io.holdfast.internal.Stateful;
import io.holdfast.internal.Woven;
import io.holdfast.internal.WrappedFieldsAspect;
import io.holdfast.internal.Writes;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Sends each use of a forwarded object to its survivor.
 *
 * Calls are forwarded so that the survivor's rules apply to them. Fields are forwarded too, for code that does not come
 * in through a method, or was running already. Writes to final fields are not matched: advice would move them out of the
 * constructor, which the JVM forbids, and nothing can read them once the object is forwarded.
 */
aspect ForwardAspect extends WrappedFieldsAspect {
    declare @type: Forwardable+ && !Forwardable && !(@Woven *): @Woven;

    declare parents: (@StateAspect.Ready *) && Forwardable+ && !is(InterfaceType) && !is(EnumType) && !Stateful+
        implements StateAspect.Holder;

    declare error: staticinitialization(Forwardable+ && java.lang.Enum+):
        "{joinpoint.signature.declaringType} is an enum, and switch, name() and ordinal() could not follow a forward."
        + " Implement Forwardable with a class. [forward-enum]";

    declare parents: (@Woven *) && Forwardable+ && !is(InterfaceType) && !is(FinalType) && !is(EnumType)
        && !GenericFieldAspect.InheritsTypeVariable+
        && hasfield(!private !static (!*..*.* && Object+
            && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *)
        implements GenericFieldAspect.InheritsTypeVariable;

    declare @type: (@Woven *) && Forwardable+ && !is(InterfaceType) && !java.lang.Record+
        && !(@GenericFieldAspect.HasTypeVariable *)
        && hasfield(!private !static (!*..*.* && Object+
            && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *):
        @GenericFieldAspect.HasTypeVariable;

    private pointcut method():
        execution(!static !synthetic * Forwardable+.*(..)) && !within(Forwardable) && !execution(* holdfast$*(..));

    private pointcut finalizer(): method() && execution(void finalize());

    private pointcut monitored(): method() && execution(synchronized * *(..));

    private pointcut read(): get(!static * Forwardable+.*) && !get(* holdfast$*);

    private pointcut write(): set(!static !final * Forwardable+.*) && !set(* holdfast$*);

    private pointcut onRetired(Object old): target(old) && if(Link.isRetired(old));

    private pointcut inRetired(Object old): this(old) && if(Link.isRetired(old));

    protected pointcut wrapped(): read() || write();

    @SuppressAjWarnings
    before() throws AssignGuardedFieldAfterSuperCall: write() && Writes.beforeSuper() {
        AssignGuardedFieldAfterSuperCall.refuse(thisJoinPointStaticPart);
    }

    /* Collecting the old object must not release what the survivor holds. */
    @SuppressAjWarnings
    void around(Object old): finalizer() && inRetired(old) {}

    @SuppressAjWarnings
    Object around(Object old): method() && !monitored() && inRetired(old) {
        return proceed(Link.resolve(old, thisJoinPointStaticPart));
    }

    /* The JVM has taken the monitor of the old object, but the body needs the survivor's. */
    @SuppressAjWarnings
    Object around(Object old): monitored() && inRetired(old) {
        Object survivor = Link.resolve(old, thisJoinPointStaticPart);
        synchronized (survivor) {
            return proceed(survivor);
        }
    }

    /* Otherwise an equals that compares references would deny that a forwarded object equals itself. */
    @SuppressAjWarnings
    boolean around(Object other):
            method() && execution(boolean equals(Object)) && args(other) && if(Link.isRetired(other)) {
        return proceed(Link.resolve(other, thisJoinPointStaticPart));
    }

    @SuppressAjWarnings
    Object around(Object old): read() && onRetired(old) {
        return proceed(Link.resolve(old, thisJoinPointStaticPart));
    }

    @SuppressAjWarnings
    void around(Object old): write() && !Writes.beforeSuper() && onRetired(old) {
        proceed(Link.resolve(old, thisJoinPointStaticPart));
    }
}

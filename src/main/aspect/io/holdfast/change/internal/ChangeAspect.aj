package io.holdfast.change.internal;

import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.change.internal.ChangeRules.WovenAsObservableBean;
import io.holdfast.change.internal.ChangeRules.WovenAsTracked;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.construction.ConstructionAspect;
import io.holdfast.internal.rule.Feature;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Reports field writes to {@link ObservableBean} and {@link Tracked}.
 *
 * It watches fields and not setters, so an override, a super call or a method that is no setter makes no difference.
 * It stands outside every check on the write, so a refused one never gets as far as being reported.
 */
@Feature(ChangeRules.class)
aspect ChangeAspect extends FieldAdvice {
    declare @type: (ObservableBean+ || Tracked+) && !is(InterfaceType) && !(@Woven *): @Woven;

    declare @type: (@Woven *) && ObservableBean+ && !(@WovenAsObservableBean *): @WovenAsObservableBean;

    declare @type: (@Woven *) && Tracked+ && !(@WovenAsTracked *): @WovenAsTracked;

    declare parents: (@Rounds.ReadyForConstruction *) && (ObservableBean+ || Tracked+) && !is(InterfaceType) && !is(EnumType)
        && !Constructible+ implements ConstructionAspect.TracksConstruction;

    declare error: execution(@Derived * *(..)) && !execution(* ObservableBean+.*(..)):
        "{joinpoint.signature} is @Derived, but its type is not an ObservableBean, so it never fires. Implement"
        + " ObservableBean, or remove the annotation. [derived-not-observable]";

    declare error: execution(@Derived * ObservableBean+.*(..)) && !execution(!static !void *()):
        "{joinpoint.signature} is @Derived, but is not a getter. Make it an instance method with a result and no"
        + " parameters. [derived-not-getter]";

    private pointcut write():
        set(!@Untracked !static !final !synthetic * (ObservableBean+ || Tracked+).*) && !set(* ajc$holdfast$*)
        && !Proxies.inProxy();

    // A pointcut and not a test in the advice, so that a write that concerns nobody boxes nothing.
    private pointcut watched(Object target): target(target) && if(FieldWrite.isWatched(target));

    // Workaround missing-cast: a write that may need a cast takes the slower way, by before and after advice.
    private pointcut wrappedWrite(): write() && !beforeSuper() && GenericFields.needsNoCast();

    private pointcut splitWrite(): write() && !beforeSuper() && !GenericFields.needsNoCast();

    protected pointcut aroundAdvisedFields(): write() && GenericFields.needsNoCast();

    protected pointcut writesThatNeedTheTarget(): write();

    @SuppressAjWarnings
    void around(Object target, Object value): wrappedWrite() && watched(target) && args(value) {
        Object begun = FieldWrite.begin(thisJoinPointStaticPart, target);
        try {
            proceed(target, value);
        } catch (Throwable failure) {
            throw FieldWrite.fail(begun, failure);
        }
        FieldWrite.end(thisJoinPointStaticPart, target, begun, value);
    }

    @SuppressAjWarnings
    before(Object target): splitWrite() && watched(target) {
        SplitWrite.begin(thisJoinPointStaticPart, target);
    }

    @SuppressAjWarnings
    after(Object target) throwing(Throwable failure): splitWrite() && target(target) {
        SplitWrite.fail(thisJoinPointStaticPart, target, failure);
    }

    @SuppressAjWarnings
    after(Object target, Object value) returning: splitWrite() && target(target) && args(value) {
        SplitWrite.end(thisJoinPointStaticPart, target, value);
    }

    // These methods do a constructor's work, so what they write is no change either.
    @SuppressAjWarnings
    after(Object original) returning(Tracked copy): execution(!static * Tracked+.clone()) && this(original) {
        if (copy != null && copy != original) {
            ChangeLog.restart(copy);
        }
    }

    @SuppressAjWarnings
    after(Object read) returning:
            (execution(void Tracked+.readObject(ObjectInputStream)) || execution(void Tracked+.readObjectNoData())
                    || execution(void Tracked+.readExternal(ObjectInput)) || execution(Object Tracked+.readResolve()))
            && this(read) {
        ChangeLog.restart(read);
    }
}

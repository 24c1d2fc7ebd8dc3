package io.holdfast.freeze.internal;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.Mutable;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Returns;
import io.holdfast.internal.rule.Feature;
import java.io.Serializable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Lets a getter fill a {@link LazyInit} field of a frozen object. {@code FreezeAspect} refuses every other write. */
@Feature(LazyInitRules.class)
aspect LazyInitAspect extends FieldAdvice {
    @Retention(RetentionPolicy.CLASS)
    public @interface HasLazyField {}

    // Workarounds private-members and record-components. The wildcard keeps ajc from loading Error Prone's annotation.
    declare @type: (@Woven *) && (Freezable+ || (@Immutable *)) && !java.lang.Record+ && !(@HasLazyField Object+)
        && (hasfield(@(LazyInit || com.google.errorprone.annotations.concurrent.LazyIni*) !static * *)
            || hasmethod((!java..* && !java.lang.Record+
                && hasfield(@(LazyInit || com.google.errorprone.annotations.concurrent.LazyIni*) !static * *)).new(..))
            || hasmethod(!private * (!java..* && !java.lang.Record+
                && hasfield(@(LazyInit || com.google.errorprone.annotations.concurrent.LazyIni*) !static * *)).*())):
        @HasLazyField;

    declare error: staticinitialization((@LazyInit *) && is(InterfaceType)):
        "{joinpoint.signature.declaringType} is an interface, and its classes do not inherit @LazyInit from it. Annotate"
        + " the classes. [lazy-init-interface]";

    /** Code in a method that may fill a field. */
    pointcut inGetter(): withincode(!static !synthetic !void *()) && !Proxies.inProxy();

    /** A write that this aspect judges, if its target is the getter's own object. */
    pointcut fill(): inGetter() && !set(* ajc$holdfast$*)
        && set(!@Mutable !static !final * (Freezable+ || (@Immutable Object+)).*)
        && (set(@(LazyInit || com.google.errorprone.annotations.concurrent.LazyIni*) * *) || set(* (@LazyInit Object+).*));

    private pointcut test(): inGetter() && !get(* ajc$holdfast$*)
        && get(!@Mutable !static !final * (Freezable+ || (@Immutable Object+)).*)
        && (get(@(LazyInit || com.google.errorprone.annotations.concurrent.LazyIni*) * *) || get(* (@LazyInit Object+).*));

    private pointcut getter(): execution(!static !synthetic !void *()) && !execution(* ajc$holdfast$*())
        && execution(* ((Freezable+ || (@Immutable Object+)) && ((@LazyInit Object+) || (@HasLazyField Object+))).*())
        && !Proxies.passesOn();

    // Workaround operands-at-return.
    private pointcut replacesResult():
        Returns.untidy() || execution((Collection+ || Map+ || Iterable || Optional || Object || Serializable) *());

    protected pointcut aroundAdvisedFields();

    protected pointcut writesThatNeedTheTarget();

    @SuppressAjWarnings
    before(Object self, Object target):
            fill() && this(self) && target(target) && if(self != target && FrozenState.refusesWrites(target)) {
        throw RefusedWrites.refusal(target, thisJoinPointStaticPart);
    }

    // Workaround missing-cast: proceeding from an inner class makes ajc use a closure, which has the cast.
    @SuppressAjWarnings
    void around(): fill() && !GenericFields.needsNoCast() {
        new Runnable() {
            @Override
            public void run() {
                proceed();
            }
        }.run();
    }

    @SuppressAjWarnings
    void around(Object target, Object value):
            fill() && target(target) && args(value) && if(FrozenState.refusesWrites(target)) {
        Fill fill = LazyField.prepare(thisJoinPointStaticPart, thisEnclosingJoinPointStaticPart, target, value);
        if (fill != null) {
            synchronized (fill.fills) {
                if (fill.claim()) {
                    proceed(target, fill.stored);
                }
            }
        }
    }

    @SuppressAjWarnings
    after(Object target) returning(Object value): test() && target(target) && if(Fills.mayBeFrozen(target)) {
        Fills.read(thisJoinPointStaticPart, thisEnclosingJoinPointStaticPart, target, value);
    }

    @SuppressAjWarnings
    Object around(Object self): getter() && replacesResult() && this(self) {
        return Fills.returned(thisJoinPointStaticPart, self, proceed(self));
    }

    @SuppressAjWarnings
    after(Object self) returning: getter() && !replacesResult() && this(self) && if(Fills.areOpen(self)) {
        Fills.returned(thisJoinPointStaticPart, self, null);
    }

    @SuppressAjWarnings
    after(Object self) throwing(Throwable failure): getter() && this(self) && if(Fills.areOpen(self)) {
        Fills.failed(thisJoinPointStaticPart, self, failure);
    }
}

package io.holdfast.internal.collection;

import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Returns;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.hidden.Stateful;
import java.util.Collection;
import java.util.Map;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Gives each watched field a collection of its own, and shows that through a view.
 *
 * The fields have interface types, which the JVM does not verify, so the workaround missing-cast is not needed.
 */
public aspect CollectionAspect extends FieldAdvice {
    private pointcut read():
        get(!static !synthetic (java.util..* && (Collection+ || Map+) && is(InterfaceType)) *)
        && (get(@(io.holdfast.*.* && (@WatchesContents *)) * *)
            || get(* (@(io.holdfast.*.* && (@WatchesContents *)) *)+.*));

    private pointcut write():
        set(!static !synthetic (java.util..* && (Collection+ || Map+) && is(InterfaceType)) *)
        && (set(@(io.holdfast.*.* && (@WatchesContents *)) * *)
            || set(* (@(io.holdfast.*.* && (@WatchesContents *)) *)+.*));

    protected pointcut aroundAdvisedFields(): read() || (write() && set(!final * *));

    protected pointcut writesThatNeedTheTarget(): write();

    @SuppressAjWarnings
    Object around(Object target): read() && target(target) {
        return CollectionField.shownAt(thisJoinPointStaticPart, target, proceed(target));
    }

    @SuppressAjWarnings
    void around(Object target, Object value): write() && set(!final * *) && !beforeSuper() && target(target) && args(value) {
        proceed(target, CollectionField.toHoldAt(thisJoinPointStaticPart, target, value));
        CollectionField.assignedAt(thisJoinPointStaticPart, target);
    }

    // Workaround final-write. The weaver replaces the calls of this advice: see FinalAssignments.
    @SuppressAjWarnings
    after(Object target, Object value) returning:
            write() && set(final * *) && !beforeSuper() && target(target) && args(value) {
        CollectionField.afterFinalWrite(thisJoinPointStaticPart, target, value);
    }

    // A method such as "Cart copy()". StateAspect deals with clone() itself. Any other clone is found at its first use.
    @SuppressAjWarnings
    after(Object original) returning(Stateful result):
            execution(!static !synthetic (Object || (Cloneable+ && !java..*)) *(..)) && !execution(* clone())
            && within(Cloneable+ && Constructible+) && !Proxies.passesOn() && !Returns.untidy() && this(original) {
        CollectionField.afterPossibleClone(original, result);
    }
}

package io.holdfast.change.internal;

import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.rule.Feature;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Tells the children in a {@link Deep} field who their parent is, before the user's code can reach them through it. */
@Feature(DeepRules.class)
aspect DeepAspect extends FieldAdvice {
    declare error: set(@Deep * *) && (!set(!static * (ObservableBean+ || Tracked+).*) || set(@Untracked * *)):
        "{joinpoint.signature} is @Deep, but nobody would be told of its changes. Put @Deep on an instance field of a"
        + " Tracked class or an ObservableBean, and not together with @Untracked. [deep-not-watched]";

    private pointcut write(): set(@Deep !static * *);

    protected pointcut aroundAdvisedFields();

    protected pointcut writesThatNeedTheTarget(): write();

    @SuppressAjWarnings
    before(Object target, Object value): write() && !beforeSuper() && target(target) && args(value) {
        DeepField.at(thisJoinPointStaticPart).admit(target, value);
    }

    @SuppressAjWarnings
    after(Object target, Object value): write() && set(!final * *) && !beforeSuper() && target(target) && args(value) {
        DeepField.at(thisJoinPointStaticPart).assigned(target, value);
    }

    @SuppressAjWarnings
    after(Object target) returning(Object value): get(@Deep !static * *) && target(target) {
        Holding.adopt(target, DeepField.at(thisJoinPointStaticPart), value);
    }
}

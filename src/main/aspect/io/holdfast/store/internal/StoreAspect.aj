package io.holdfast.store.internal;

import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import io.holdfast.internal.rule.Feature;
import io.holdfast.store.Stored;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Sends the reads and writes of {@link Stored} fields to their store. Proceeding reaches the field's default. */
@Feature(StoreRules.class)
aspect StoreAspect extends FieldAdvice {
    // Workaround missing-cast.
    static aspect ReplacedReads extends GenericFields.AnnotatedWith<Stored> {}

    declare error: set(@Stored final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, but a @Stored value can"
        + " change at any time. Remove final or the annotation. [stored-final]";

    private pointcut instanceWrite(): set(@Stored !static !final * *);

    protected pointcut aroundAdvisedFields(): get(@Stored !final * *) || set(@Stored !final * *);

    protected pointcut writesThatNeedTheTarget(): instanceWrite();

    @SuppressAjWarnings
    void around(Object target, Object value): instanceWrite() && !beforeSuper() && target(target) && args(value) {
        if (!StoredField.at(thisJoinPointStaticPart).write(target, value)) {
            proceed(target, value);
        }
    }

    @SuppressAjWarnings
    void around(Object value): set(@Stored static !final * *) && args(value) {
        if (!StoredField.at(thisJoinPointStaticPart).write(null, value)) {
            proceed(value);
        }
    }

    @SuppressAjWarnings
    Object around(Object target): get(@Stored !static !final * *) && target(target) {
        return StoredField.at(thisJoinPointStaticPart).read(target, proceed(target));
    }

    @SuppressAjWarnings
    Object around(): get(@Stored static !final * *) {
        return StoredField.at(thisJoinPointStaticPart).read(null, proceed());
    }
}

package io.holdfast.field.internal;

import io.holdfast.field.WriteOnce;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import io.holdfast.internal.rule.Feature;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Enforces {@link WriteOnce}. Reads are matched only where the field may be required. */
@Feature(WriteOnceRules.class)
aspect WriteOnceAspect extends FieldAdvice {
    declare error: set(@WriteOnce final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, so @WriteOnce has no"
        + " write to check. Remove final or the annotation. [write-once-final]";

    // Workaround annotation-value: the reads of a field that is not private are judged when they run.
    private pointcut maybeRequiredRead():
        get(@WriteOnce(required = true) private * *)
        || (get(@WriteOnce !private !final * *) && if(WriteOnceField.isRequired(thisJoinPointStaticPart)));

    // The same workaround. Only these writes bind their value, which boxes a primitive. The others pass null for it.
    private pointcut judgedByValue():
        set(@WriteOnce(allowSame = true) private !final * *) || set(@WriteOnce(ignoreNull = true) private !final * *)
        || set(@WriteOnce !private !final * *);

    private pointcut instanceWrite(): set(@WriteOnce !static !final * *);

    protected pointcut aroundAdvisedFields(): set(@WriteOnce !final * *);

    protected pointcut writesThatNeedTheTarget(): instanceWrite();

    // Workaround missing-cast: proceeding from an inner class makes ajc use a closure, which has the cast.
    @SuppressAjWarnings
    void around(): instanceWrite() && !beforeSuper() && !GenericFields.needsNoCast() {
        new Runnable() {
            @Override
            public void run() {
                proceed();
            }
        }.run();
    }

    @SuppressAjWarnings
    void around(Object target, Object value):
            instanceWrite() && !beforeSuper() && judgedByValue() && target(target) && args(value) {
        WriteClaim claim = WriteOnceField.claim(thisJoinPointStaticPart, target, value);
        if (claim != null) {
            Object outcome = null;
            try {
                proceed(target, value);
                outcome = WriteClaim.WRITTEN;
            } finally {
                claim.status = outcome;
            }
        }
    }

    @SuppressAjWarnings
    void around(Object value): set(@WriteOnce static !final * *) && judgedByValue() && args(value) {
        WriteClaim claim = WriteOnceField.claim(thisJoinPointStaticPart, null, value);
        if (claim != null) {
            Object outcome = null;
            try {
                proceed(value);
                outcome = WriteClaim.WRITTEN;
            } finally {
                claim.status = outcome;
            }
        }
    }

    @SuppressAjWarnings
    void around(Object target): instanceWrite() && !beforeSuper() && !judgedByValue() && target(target) {
        WriteClaim claim = WriteOnceField.claim(thisJoinPointStaticPart, target, null);
        if (claim != null) {
            Object outcome = null;
            try {
                proceed(target);
                outcome = WriteClaim.WRITTEN;
            } finally {
                claim.status = outcome;
            }
        }
    }

    @SuppressAjWarnings
    void around(): set(@WriteOnce static !final * *) && !judgedByValue() {
        WriteClaim claim = WriteOnceField.claim(thisJoinPointStaticPart, null, null);
        if (claim != null) {
            Object outcome = null;
            try {
                proceed();
                outcome = WriteClaim.WRITTEN;
            } finally {
                claim.status = outcome;
            }
        }
    }

    @SuppressAjWarnings
    before(Object target): maybeRequiredRead() && get(!static * *) && target(target) {
        WriteOnceField.checkRead(thisJoinPointStaticPart, target);
    }

    @SuppressAjWarnings
    before(): maybeRequiredRead() && get(static * *) {
        WriteOnceField.checkRead(thisJoinPointStaticPart, null);
    }
}

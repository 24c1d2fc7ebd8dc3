package io.holdfast.field;

import io.holdfast.internal.AssignGuardedFieldAfterSuperCall;
import io.holdfast.internal.GenericFieldAspect;
import io.holdfast.internal.StateAspect;
import io.holdfast.internal.Stateful;
import io.holdfast.internal.WrappedFieldsAspect;
import io.holdfast.internal.Writes;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Enforces {@link WriteOnce}. Reads are matched only where the field may be required. */
aspect WriteOnceAspect extends WrappedFieldsAspect {
    declare parents: (@StateAspect.Ready *) && !is(InterfaceType) && !is(EnumType) && !Stateful+
        && (hasfield(@WriteOnce !static !final * *)
            || hasmethod((!java..* && hasfield(@WriteOnce private !static !final * *)).new(..))
            || hasmethod(!private * (!java..* && hasfield(@WriteOnce private !static !final * *)).*(..)))
        implements StateAspect.Holder;

    declare error: set(@WriteOnce final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, so @WriteOnce has no"
        + " write to guard. Remove final or the annotation. [write-once-final]";

    /*
     * ajc crashes when it compares an annotation's value on a field that is used through a subclass of a generic class.
     * Only a modifier rules that out in time, so the reads of a field that is not private are judged when they run.
     */
    private pointcut maybeRequiredRead():
        get(@WriteOnce(required = true) private * *)
        || (get(@WriteOnce !private !final * *) && if(WriteOnceField.at(thisJoinPointStaticPart).required));

    private pointcut instanceWrite(): set(@WriteOnce !static !final * *);

    protected pointcut wrapped(): set(@WriteOnce !final * *);

    @SuppressAjWarnings
    before() throws AssignGuardedFieldAfterSuperCall: instanceWrite() && Writes.beforeSuper() {
        AssignGuardedFieldAfterSuperCall.refuse(thisJoinPointStaticPart);
    }

    /* Proceeding from an inner class makes ajc use a closure. */
    @SuppressAjWarnings
    void around(): instanceWrite() && !Writes.beforeSuper() && !GenericFieldAspect.surelyErased() {
        new Runnable() {
            @Override
            public void run() {
                proceed();
            }
        }.run();
    }

    @SuppressAjWarnings
    void around(Object target): instanceWrite() && !Writes.beforeSuper() && target(target) {
        WriteClaim claim = WriteOnceField.at(thisJoinPointStaticPart).claim(target);
        if (claim != null) {
            boolean written = false;
            try {
                proceed(target);
                written = true;
            } finally {
                claim.settle(written);
            }
        }
    }

    @SuppressAjWarnings
    void around(): set(@WriteOnce static !final * *) {
        WriteClaim claim = WriteOnceField.at(thisJoinPointStaticPart).claim(null);
        if (claim != null) {
            boolean written = false;
            try {
                proceed();
                written = true;
            } finally {
                claim.settle(written);
            }
        }
    }

    @SuppressAjWarnings
    before(Object target): maybeRequiredRead() && get(!static * *) && target(target) {
        WriteOnceField.at(thisJoinPointStaticPart).checkRead(target);
    }

    @SuppressAjWarnings
    before(): maybeRequiredRead() && get(static * *) {
        WriteOnceField.at(thisJoinPointStaticPart).checkRead(null);
    }
}

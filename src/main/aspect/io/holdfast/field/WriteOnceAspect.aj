package io.holdfast.field;

import io.holdfast.internal.AssignGuardedFieldAfterSuperCall;
import io.holdfast.internal.StateAspect;
import io.holdfast.internal.Stateful;
import io.holdfast.internal.Woven;
import io.holdfast.internal.Writes;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Enforces {@link WriteOnce}. Reads are matched only where the field is required. */
aspect WriteOnceAspect {
    // ajc crashes when it looks for annotations on a record's component fields. Modifiers are compared first.
    declare @type: !(@Woven *)
        && (hasfield(@WriteOnce static * *) || (!java.lang.Record+ && hasfield(@WriteOnce * *))): @Woven;

    declare parents: hasfield(@WriteOnce !static !final * *) && !is(InterfaceType) && !is(EnumType) && !Stateful+
        implements StateAspect.Holder;

    declare error: set(@WriteOnce final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, so @WriteOnce has no"
        + " write to guard. Remove final or the annotation. [write-once-final]";

    private pointcut instanceWrite(): set(@WriteOnce !static !final * *);

    @SuppressAjWarnings
    before() throws AssignGuardedFieldAfterSuperCall: instanceWrite() && Writes.beforeSuper() {
        AssignGuardedFieldAfterSuperCall.refuse(thisJoinPointStaticPart);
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
    before(Object target): get(@WriteOnce(required = true) !static * *) && target(target) {
        WriteOnceField.at(thisJoinPointStaticPart).requireWritten(target);
    }

    @SuppressAjWarnings
    before(): get(@WriteOnce(required = true) static * *) {
        WriteOnceField.at(thisJoinPointStaticPart).requireWritten(null);
    }
}

package io.holdfast.store;

import io.holdfast.internal.AssignGuardedFieldAfterSuperCall;
import io.holdfast.internal.Constructible;
import io.holdfast.internal.ConstructionAspect;
import io.holdfast.internal.GenericFieldAspect;
import io.holdfast.internal.Woven;
import io.holdfast.internal.WrappedFieldsAspect;
import io.holdfast.internal.Writes;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Sends the reads and writes of {@link Stored} fields to their store. Proceeding reaches the field's default. */
aspect StoreAspect extends WrappedFieldsAspect {
    declare parents: (@ConstructionAspect.Ready *) && !is(InterfaceType) && !is(EnumType) && !Constructible+
        && (hasfield(@Stored !static !final * *)
            || hasmethod((!java..* && hasfield(@Stored private !static !final * *)).new(..))
            || hasmethod(!private * (!java..* && hasfield(@Stored private !static !final * *)).*(..)))
        implements ConstructionAspect.Watched;

    declare parents: (@Woven *) && !is(InterfaceType) && !is(FinalType) && !is(EnumType)
        && !GenericFieldAspect.InheritsTypeVariable+
        && hasfield(@Stored !private !static (!*..*.* && Object+
            && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *)
        implements GenericFieldAspect.InheritsTypeVariable;

    declare @type: (@Woven *) && !is(InterfaceType) && !java.lang.Record+
        && !(@GenericFieldAspect.HasTypeVariable *)
        && hasfield(@Stored !private !static (!*..*.* && Object+
            && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *):
        @GenericFieldAspect.HasTypeVariable;

    declare error: set(@Stored final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, but a @Stored value can"
        + " change at any time. Remove final or the annotation. [stored-final]";

    private pointcut instanceWrite(): set(@Stored !static !final * *);

    protected pointcut wrapped(): get(@Stored !final * *) || set(@Stored !final * *);

    // The target may be another, finished object, whose write would be lost if it were taken for a default.
    @SuppressAjWarnings
    before() throws AssignGuardedFieldAfterSuperCall: instanceWrite() && Writes.beforeSuper() {
        AssignGuardedFieldAfterSuperCall.refuse(thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    void around(Object target, Object value): instanceWrite() && !Writes.beforeSuper() && target(target) && args(value) {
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

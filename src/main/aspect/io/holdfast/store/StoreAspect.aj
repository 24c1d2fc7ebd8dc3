package io.holdfast.store;

import io.holdfast.internal.AssignGuardedFieldAfterSuperCall;
import io.holdfast.internal.Constructible;
import io.holdfast.internal.ConstructionAspect;
import io.holdfast.internal.Woven;
import io.holdfast.internal.Writes;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Sends the reads and writes of {@link Stored} fields to their store. Proceeding reaches the field's default. */
aspect StoreAspect {
    /*
     * hasfield misses the private fields of a generic class, which ajc takes for inherited from the raw type. It finds
     * them when asked about the declaring type of a constructor or factory that is not private. That is slow, so a class
     * that shows any private member, and thus is not generic, is spared it. hasfield also crashes on a record's component
     * fields, unless their modifiers rule them out first.
     */
    declare @type: !(@Woven *)
        && (hasfield(@(Stored || Store) static * *)
            || (!java.lang.Record+ && hasfield(@(Stored || Store) * *))
            || hasmethod(@Store * *(..))
            || (!hasfield(private * *) && !hasmethod(private new(..))
                && (hasmethod((hasfield(@Stored private !final * *)).new(..))
                    || hasmethod(static * (hasfield(@Stored private !final * *)).*(..))))):
        @Woven;

    declare parents: !is(InterfaceType) && !is(EnumType) && !Constructible+
        && (hasfield(@Stored !static !final * *)
            || (!hasfield(private * *) && !hasmethod(private new(..))
                && (hasmethod((hasfield(@Stored private !static !final * *)).new(..))
                    || hasmethod(static * (hasfield(@Stored private !static !final * *)).*(..)))))
        implements ConstructionAspect.Watched;

    declare error: set(@Stored final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, but a @Stored value can"
        + " change at any time. Remove final or the annotation. [stored-final]";

    declare error: get(@Stored private static !final * (!(@Woven Object+)).*)
        || set(@Stored private static !final * (!(@Woven Object+)).*)
        || get(@Stored private !static !final * (!Constructible+ && !java.lang.Enum+).*)
        || set(@Stored private !static !final * (!Constructible+ && !java.lang.Enum+).*):
        "{joinpoint.signature} is private in a generic class whose constructors are all private, where the weaver cannot"
        + " find it. Remove private from the field or from a constructor. [stored-hidden]";

    private pointcut instanceWrite(): set(@Stored !static !final * *);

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

package io.holdfast.field;

import io.holdfast.internal.AssignGuardedFieldAfterSuperCall;
import io.holdfast.internal.Constructible;
import io.holdfast.internal.ConstructionAspect;
import io.holdfast.internal.WrappedFieldsAspect;
import io.holdfast.internal.Writes;
import java.util.concurrent.locks.Lock;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Enforces {@link Monotonic}. Values are bound as long or double, which hold every other number, so none is boxed. */
aspect MonotonicAspect extends WrappedFieldsAspect {
    declare parents: (@ConstructionAspect.Ready *) && !is(InterfaceType) && !is(EnumType) && !Constructible+
        && (hasfield(@Monotonic !final * *)
            || hasmethod((!java..* && hasfield(@Monotonic private !final * *)).new(..))
            || hasmethod(!private * (!java..* && hasfield(@Monotonic private !final * *)).*(..)))
        implements ConstructionAspect.Watched;

    declare error: set(@Monotonic final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, so @Monotonic has no"
        + " write to guard. Remove final or the annotation. [monotonic-final]";

    declare error: set(@Monotonic !final * *) && !whole() && !real():
        "{joinpoint.signature} is not a primitive number, so @Monotonic cannot compare its values. Make it one, such as"
        + " a long, or remove the annotation. [monotonic-type]";

    private pointcut whole(): set((byte || short || char || int || long) *);

    private pointcut real(): set((float || double) *);

    private pointcut instanceWrite(): set(@Monotonic !static !final * *);

    private pointcut staticWrite(): set(@Monotonic static !final * *);

    protected pointcut wrapped(): instanceWrite() || staticWrite();

    @SuppressAjWarnings
    before() throws AssignGuardedFieldAfterSuperCall: instanceWrite() && Writes.beforeSuper() {
        AssignGuardedFieldAfterSuperCall.refuse(thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    void around(Object target, long value):
            instanceWrite() && whole() && !Writes.beforeSuper() && target(target) && args(value) {
        Lock held = MonotonicField.at(thisJoinPointStaticPart).admitWhole(target, value);
        try {
            proceed(target, value);
        } finally {
            MonotonicField.release(held);
        }
    }

    @SuppressAjWarnings
    void around(Object target, double value):
            instanceWrite() && real() && !Writes.beforeSuper() && target(target) && args(value) {
        Lock held = MonotonicField.at(thisJoinPointStaticPart).admitReal(target, value);
        try {
            proceed(target, value);
        } finally {
            MonotonicField.release(held);
        }
    }

    @SuppressAjWarnings
    void around(long value): staticWrite() && whole() && args(value) {
        Lock held = MonotonicField.at(thisJoinPointStaticPart).admitWhole(null, value);
        try {
            proceed(value);
        } finally {
            MonotonicField.release(held);
        }
    }

    @SuppressAjWarnings
    void around(double value): staticWrite() && real() && args(value) {
        Lock held = MonotonicField.at(thisJoinPointStaticPart).admitReal(null, value);
        try {
            proceed(value);
        } finally {
            MonotonicField.release(held);
        }
    }
}

package io.holdfast.field.internal;

import io.holdfast.field.Monotonic;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.rule.Feature;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Enforces {@link Monotonic}. Values are bound as long, double or char, so none is boxed. */
@Feature(MonotonicRules.class)
aspect MonotonicAspect extends FieldAdvice {
    declare error: set(@Monotonic final * *):
        "{joinpoint.signature} is final, as record components and interface fields always are, so @Monotonic has no"
        + " write to check. Remove final or the annotation. [monotonic-final]";

    declare error: set(@Monotonic !final * *) && !whole() && !letter() && !real():
        "{joinpoint.signature} is not a primitive number, so @Monotonic cannot compare its values. Make it one, such as"
        + " a long, or remove the annotation. [monotonic-type]";

    private pointcut whole(): set((byte || short || int || long) *);

    // Workaround widened-char.
    private pointcut letter(): set(char *);

    private pointcut real(): set((float || double) *);

    private pointcut instanceWrite(): set(@Monotonic !static !final * *);

    private pointcut staticWrite(): set(@Monotonic static !final * *);

    protected pointcut aroundAdvisedFields(): instanceWrite() || staticWrite();

    protected pointcut writesThatNeedTheTarget(): instanceWrite();

    @SuppressAjWarnings
    void around(Object target, long value):
            instanceWrite() && whole() && !beforeSuper() && target(target) && args(value) {
        MonotonicField field = MonotonicField.at(thisJoinPointStaticPart);
        Turn turn = field.turnOf(target, thisJoinPointStaticPart);
        if (turn == null) {
            proceed(target, value);
            return;
        }
        long earlier = turn.take();
        try {
            field.checkWhole(target, value);
            proceed(target, value);
        } finally {
            turn.holder = earlier;
        }
    }

    @SuppressAjWarnings
    void around(Object target, char value):
            instanceWrite() && letter() && !beforeSuper() && target(target) && args(value) {
        MonotonicField field = MonotonicField.at(thisJoinPointStaticPart);
        Turn turn = field.turnOf(target, thisJoinPointStaticPart);
        if (turn == null) {
            proceed(target, value);
            return;
        }
        long earlier = turn.take();
        try {
            field.checkWhole(target, value);
            proceed(target, value);
        } finally {
            turn.holder = earlier;
        }
    }

    @SuppressAjWarnings
    void around(Object target, double value):
            instanceWrite() && real() && !beforeSuper() && target(target) && args(value) {
        MonotonicField field = MonotonicField.at(thisJoinPointStaticPart);
        Turn turn = field.turnOf(target, thisJoinPointStaticPart);
        if (turn == null) {
            proceed(target, value);
            return;
        }
        long earlier = turn.take();
        try {
            field.checkReal(target, value);
            proceed(target, value);
        } finally {
            turn.holder = earlier;
        }
    }

    @SuppressAjWarnings
    void around(long value): staticWrite() && whole() && args(value) {
        MonotonicField field = MonotonicField.at(thisJoinPointStaticPart);
        Turn turn = field.turnOf(null, thisJoinPointStaticPart);
        if (turn == null) {
            proceed(value);
            return;
        }
        long earlier = turn.take();
        try {
            field.checkWhole(null, value);
            proceed(value);
        } finally {
            turn.holder = earlier;
        }
    }

    @SuppressAjWarnings
    void around(char value): staticWrite() && letter() && args(value) {
        MonotonicField field = MonotonicField.at(thisJoinPointStaticPart);
        Turn turn = field.turnOf(null, thisJoinPointStaticPart);
        if (turn == null) {
            proceed(value);
            return;
        }
        long earlier = turn.take();
        try {
            field.checkWhole(null, value);
            proceed(value);
        } finally {
            turn.holder = earlier;
        }
    }

    @SuppressAjWarnings
    void around(double value): staticWrite() && real() && args(value) {
        MonotonicField field = MonotonicField.at(thisJoinPointStaticPart);
        Turn turn = field.turnOf(null, thisJoinPointStaticPart);
        if (turn == null) {
            proceed(value);
            return;
        }
        long earlier = turn.take();
        try {
            field.checkReal(null, value);
            proceed(value);
        } finally {
            turn.holder = earlier;
        }
    }
}

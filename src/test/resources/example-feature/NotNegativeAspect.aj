package io.holdfast.field.internal;

import io.holdfast.field.NotNegative;
import io.holdfast.internal.rule.Feature;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Enforces {@link NotNegative}. */
@Feature(NotNegativeRules.class)
aspect NotNegativeAspect {
    declare error: set(@NotNegative final * *) || set(@NotNegative !int *):
        "{joinpoint.signature} is final or is not an int, so @NotNegative cannot check its writes. Change it, or remove"
        + " the annotation. [not-negative-field]";

    @SuppressAjWarnings
    before(int value): set(@NotNegative !final int *) && args(value) {
        NotNegativeField.check(thisJoinPointStaticPart, value);
    }
}

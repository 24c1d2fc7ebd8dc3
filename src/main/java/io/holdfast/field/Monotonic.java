package io.holdfast.field;

import io.holdfast.field.internal.MonotonicRules;
import io.holdfast.internal.construction.AsksAboutConstruction;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a primitive number from ever going down. A write that would lower it, as an overflow does, or make it NaN, throws
 * {@link io.holdfast.ViolationException} and changes nothing.
 *
 * <p>The rule starts when the outermost constructor returns or, for a static field, when its class is initialized. The
 * comparison and the write are one atomic step, so racing writers cannot lower the value either. The read in
 * {@code count++} is not part of that step: a write that has gone stale meanwhile is judged against the newer value.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(MonotonicRules.class)
@AsksAboutConstruction
public @interface Monotonic {
    /** What each write must add, exactly. With 0 a write may add anything, or nothing. It may not be negative. */
    long step() default 0;
}

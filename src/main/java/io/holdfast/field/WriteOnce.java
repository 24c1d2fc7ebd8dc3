package io.holdfast.field;

import io.holdfast.field.internal.WriteOnceRules;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.KeepsState;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets an instance or static field be assigned once, from anywhere.
 *
 * <p>The first assignment wins, and {@code null}, {@code 0} and {@code false} count, in a field initializer too. Any
 * later one, even of the same value, throws {@link AlreadyWrittenException}. Of racing writers exactly one wins, and the
 * others go on only when its value is in the field. A field that already holds a value other than its type's default,
 * put there by reflection, {@code clone()} or deserialization, counts as written.
 *
 * @see Fields#isWritten
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(WriteOnceRules.class)
@KeepsState
public @interface WriteOnce {
    /** Drops later writes instead of throwing. */
    boolean ignoreRewrite() default false;

    /** Makes a read before the write throw {@link io.holdfast.ViolationException}. */
    boolean required() default false;
}

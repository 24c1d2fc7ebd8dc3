package io.holdfast.inherit;

import io.holdfast.inherit.internal.CallSuperRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes every override of a concrete method, at any depth, call its super method on the same object before it returns
 * normally. An override that throws owes nothing.
 *
 * <p>Each call is judged alone: recursion, other objects, other threads and earlier calls neither excuse nor accuse it.
 * Generic and covariant overrides count, and overloads do not.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CallSuperRules.class)
public @interface CallSuper {
    /**
     * Makes the missing call instead of throwing: once, with the arguments that the override was given, when the override
     * returns. For void methods only. The annotation nearest above an override decides for it.
     */
    boolean auto() default false;
}

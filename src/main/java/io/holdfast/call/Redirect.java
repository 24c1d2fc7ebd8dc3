package io.holdfast.call;

import io.holdfast.call.internal.RedirectRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs another method of the same object in place of this one's body, while a condition is true.
 *
 * <p>The condition is read at each call. The other method gets the same arguments, and what it returns or throws
 * reaches the caller unchanged. While a redirected call is under way, calls of this method on the same object and
 * thread reach the original body, so the other method can call back.
 *
 * <p>Both names are looked up in the declaring class and its supertypes, and may be private or static. A static method
 * can name only static members. The annotation belongs to this body: an override is redirected only when it calls
 * {@code super}.
 */
@Documented
@Feature(RedirectRules.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Redirect {
    /** The name of a {@code boolean} method without parameters or, if there is none, of a {@code boolean} field. */
    String when();

    /** The name of a method with the same parameter types, and the same return type or a subtype of it. */
    String to();
}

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
 * <pre>{@code
 * class Checkout {
 *     boolean offline;
 *
 *     @Redirect(when = "offline", to = "queue")
 *     String pay(int cents) { return "paid " + cents; }
 *
 *     private String queue(int cents) { return "queued " + cents; }
 * }
 *
 * Checkout checkout = new Checkout();
 * checkout.pay(500); // => paid 500
 * checkout.offline = true;
 * checkout.pay(500); // => queued 500
 * }</pre>
 *
 * <p>The condition is read at each call. The target method, which {@link #to()} names, gets the same arguments, and
 * what it returns or throws reaches the caller unchanged. It can call the annotated method to get the original
 * behaviour: until the redirected call returns, calls of the annotated method on the same object and thread run the
 * original body.
 *
 * <p>Holdfast looks both names up in the declaring class and its supertypes. The condition and the target method may be
 * private or static, and must be static if the annotated method is. An override does not inherit the annotation: the
 * override always runs, and only its {@code super} call is redirected.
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

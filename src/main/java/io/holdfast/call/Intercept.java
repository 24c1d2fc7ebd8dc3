package io.holdfast.call;

import io.holdfast.call.internal.InterceptRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs interceptors around each call of a method, whoever makes the call.
 *
 * <pre>{@code
 * class Shout implements Interceptor {
 *     @Override
 *     public Object intercept(Invocation call) throws Throwable { return call.proceed() + "!"; }
 * }
 *
 * class Greeter {
 *     @Intercept(Shout.class)
 *     String greet(String name) { return "Hello, " + name; }
 * }
 *
 * new Greeter().greet("Ada"); // => Hello, Ada!
 * }</pre>
 *
 * <p>On a method, which may be static, private or abstract, the annotation applies to that method and its overrides. On
 * a class it applies to the non-private methods that the class and its subclasses declare, static ones too. On an
 * interface it applies to the non-private methods that the interface declares, and to their overrides. Constructors,
 * lambda bodies and synthetic methods are never intercepted.
 *
 * <p>On an annotation type that is retained at run time, it makes that annotation stand for it: {@code @Audited} then
 * intercepts the method or the type that it is put on. If the annotation is repeatable, its container needs the same
 * {@code @Intercept}.
 *
 * <p>When several annotations apply to a method, each interceptor wraps the next. Interceptors named on types run
 * before those named on methods, and within each of these groups a supertype's run before a subtype's. On one method
 * or type they run in the order in which the annotations are written. An interceptor that is named more than once runs
 * only at the first of those positions. Each interceptor runs once per call, even if the call goes through a bridge
 * method or through an override that calls {@code super}.
 *
 * @see Meta
 */
@Documented
@Inherited
@Feature(InterceptRules.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Intercept {
    /** The interceptors, outermost first: at least one, and none twice. */
    Class<? extends Interceptor>[] value();
}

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
 * Runs interceptors around each call of a method, whoever makes it.
 *
 * <p>On a method, which may be static, private or abstract, it covers that method and its overrides. On a class it
 * covers the non-private methods that the class and its subclasses declare, static ones too. On an interface it covers
 * the non-private methods that the interface declares, and their overrides. It never covers a constructor, a lambda's
 * body or a synthetic method.
 *
 * <p>Where several annotations cover a method, their interceptors nest, outermost first: those on types, then those on
 * methods, and within each group a supertype's before a subtype's. An interceptor that is named again keeps its first
 * place. Each runs once per call, even through a bridge method or an override that calls {@code super}.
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

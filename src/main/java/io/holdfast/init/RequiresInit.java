package io.holdfast.init;

import io.holdfast.init.internal.InitRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method, and its overrides, throw {@link NotInitializedException} until an {@link Initializer} has returned.
 * The thread that is running the initializer may call it already.
 *
 * <p>On a type it covers the non-private instance methods that the type and its subtypes declare, except the
 * initializers and the overrides of {@code Object}'s methods.
 *
 * <p>An instance method waits for its object and needs an instance initializer. A static method needs a static one, and
 * waits for the nearest class that declares one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Feature(InitRules.class)
public @interface RequiresInit {}

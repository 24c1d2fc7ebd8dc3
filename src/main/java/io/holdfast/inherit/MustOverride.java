package io.holdfast.inherit;

import io.holdfast.inherit.internal.MustOverrideRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes every concrete subclass, at any depth, declare its own override of a method. Inheriting one is not enough.
 *
 * <p>An offender fails the checker, and constructing it throws {@link io.holdfast.MisuseException}. Anonymous classes
 * are subclasses too. Lambdas and proxies, which are made while running, are exempt.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(MustOverrideRules.class)
public @interface MustOverride {}

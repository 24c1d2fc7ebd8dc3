package io.holdfast.inherit;

import io.holdfast.inherit.internal.MustOverrideRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes every concrete subclass, direct or indirect, declare its own override of a method. Inheriting one is not
 * enough.
 *
 * <pre>{@code
 * class Shape {
 *     @MustOverride
 *     Shape copy() { return new Shape(); }
 * }
 *
 * class Circle extends Shape {
 *     @Override
 *     Circle copy() { return new Circle(); } // a subclass of Circle must override it again
 * }
 *
 * new Circle().copy().getClass().getSimpleName(); // => Circle
 * }</pre>
 *
 * <p>The checker reports a class that lacks the override, and constructing that class throws
 * {@link io.holdfast.MisuseException}. The rule applies to anonymous classes too. Lambdas and proxies, whose classes
 * are generated at run time, are exempt.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(MustOverrideRules.class)
public @interface MustOverride {}

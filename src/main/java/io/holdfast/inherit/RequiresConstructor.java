package io.holdfast.inherit;

import io.holdfast.inherit.internal.RequiresConstructorRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes every concrete subclass of a class or interface, at any depth, declare a non-private constructor with these
 * parameters, so that {@link Class#getDeclaredConstructor} finds it. The annotated type itself need not.
 *
 * <p>An offender fails the checker, and constructing it throws {@link io.holdfast.MisuseException}. Anonymous classes
 * are subclasses too. Lambdas and proxies, which are made while running, are exempt.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(RequiresConstructor.List.class)
@Feature(RequiresConstructorRules.class)
public @interface RequiresConstructor {
    /** The exact, erased parameter types, in order. None asks for a constructor without parameters. */
    Class<?>[] value() default {};

    /** Holds a repeated {@link RequiresConstructor}. The compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @Feature(RequiresConstructorRules.class)
    @interface List {
        /** The required constructors. */
        RequiresConstructor[] value();
    }
}

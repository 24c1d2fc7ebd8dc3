package io.holdfast.field;

import io.holdfast.field.internal.NotNegativeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An {@code int} field that refuses a value below zero.
 *
 * <pre>{@code
 * class Shelf {
 *     @NotNegative int stock;
 * }
 *
 * new Shelf().stock = -1; // throws ViolationException
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(NotNegativeRules.class)
public @interface NotNegative {}

package io.holdfast.internal.ajc;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Holdfast's weaver puts this on a method that holds none of the user's code. JaCoCo and PIT know it by its simple name,
 * and reflection does not show it.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Generated {}

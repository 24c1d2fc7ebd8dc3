package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declared by the aspect on a class that has, or whose superclass has, an annotation that carries {@link Intercept}. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@interface BelowOwnAnnotation {}

package io.holdfast.internal.verify;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the unwoven class that ajc, or AspectJ's agent, takes out of a class that Holdfast's weaver has woven. Its
 * static initializer calls {@link Reweaving}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Restored {}

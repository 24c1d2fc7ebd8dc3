package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Freezes each object of a class and its subclasses, as {@link Freezable#freeze()} does, when its outermost constructor
 * returns. If the object holds something that cannot be protected, {@code new} throws
 * {@link io.holdfast.MisuseException}. Clones and deserialized copies refuse writes too.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Feature(FreezeRules.class)
public @interface Immutable {}

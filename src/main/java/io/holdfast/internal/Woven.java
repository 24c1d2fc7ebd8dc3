package io.holdfast.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that a type has been woven, by any route. Each feature's aspect declares it on the types that use the feature.
 * It is not inherited, so an unwoven subclass of a woven class shows. {@link WeavingFormat} always goes with it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Woven {}

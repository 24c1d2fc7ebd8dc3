package io.holdfast.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The weaver's receipt. Each feature's aspect declares it on the types that use the feature. It is not inherited, so
 * an unwoven subclass of a woven class shows. {@link WeavingFormat} always goes with it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Woven {}

package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The mark of each type whose methods may be intercepted without carrying {@link Intercept} themselves. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface MayBeIntercepted {}

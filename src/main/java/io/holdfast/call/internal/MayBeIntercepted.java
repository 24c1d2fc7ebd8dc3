package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declared by the aspect on types whose methods may be intercepted without carrying {@link Intercept} themselves. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@interface MayBeIntercepted {}

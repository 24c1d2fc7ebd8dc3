package io.holdfast.cache;

import io.holdfast.cache.internal.CacheRules;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.KeepsState;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/**
 * As {@link Lazy}, but keeps the result for a limited time.
 *
 * <p>The time counts from the end of the computation, on {@link System#nanoTime()}, and reading does not extend it. The
 * first call after it computes again. An expired result is never returned, even if that computation throws.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CacheRules.class)
@KeepsState
public @interface Cached {
    /** The time to live, at least 1. A time that the clock cannot count, about 292 years or more, never ends. */
    long ttl();

    /** The unit of {@link #ttl()}. */
    TimeUnit unit() default TimeUnit.SECONDS;
}

package io.holdfast.cache;

import io.holdfast.cache.internal.CacheRules;
import io.holdfast.internal.hidden.KeepsState;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/**
 * Caches a method's result as {@link Lazy} does, but only for a limited time.
 *
 * <pre>{@code
 * class Rates {
 *     int lookups;
 *
 *     @Cached(ttl = 5, unit = TimeUnit.MINUTES)
 *     double euro() {
 *         lookups++;
 *         return 1.17;
 *     }
 * }
 *
 * Rates rates = new Rates();
 * rates.euro();
 * rates.euro();
 * rates.lookups; // => 1
 * }</pre>
 *
 * <p>The time to live starts when the method's body returns, and later calls do not extend it. It is measured with
 * {@link System#nanoTime()}. The first call after the result has expired runs the body again. An expired result is
 * never returned, even if the body then throws. Neither is a future that has failed or was cancelled since it was cached.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CacheRules.class)
@KeepsState
public @interface Cached {
    /** The time to live, at least 1. With a time of about 292 years or more, the result never expires. */
    long ttl();

    /** The unit of {@link #ttl()}. */
    TimeUnit unit() default TimeUnit.SECONDS;
}

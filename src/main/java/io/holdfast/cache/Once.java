package io.holdfast.cache;

import io.holdfast.cache.internal.CacheRules;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.KeepsState;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method once: per object, or per class if the method is static. It may be void and may have parameters.
 *
 * <p>The first call that returns normally counts. Later calls get its result, and their arguments are ignored. Threads,
 * exceptions, recursion and overrides are treated as for {@link Lazy}. {@link Caches} never makes the method run again.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CacheRules.class)
@KeepsState
public @interface Once {}

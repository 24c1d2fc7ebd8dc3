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
 * Computes a method's result at the first call and keeps it: per object, or per class if the method is static. The
 * method must have a result and no parameters.
 *
 * <p>{@code null} is a result like any other. An exception goes to the caller and is not kept, so the next call computes
 * again. Threads that call during the computation wait for it, without reacting to an interrupt, whose flag stays set.
 * No lock is held meanwhile, so other methods of the object, lazy ones too, run in parallel. A call that would wait for
 * its own result, on one thread or through lazy methods on several, throws {@link io.holdfast.ViolationException}.
 *
 * <p>Overrides do not inherit the annotation. One that repeats it keeps a value of its own.
 *
 * @see Caches#invalidate(Object)
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CacheRules.class)
@KeepsState
public @interface Lazy {}

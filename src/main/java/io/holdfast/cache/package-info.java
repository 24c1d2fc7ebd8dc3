/**
 * Methods that compute their result once and then return it from a cache. You write only the computation, and need no
 * field, null check or locking to keep its result.
 *
 * <p>Start with {@link io.holdfast.cache.Lazy}, which keeps the result of a method without parameters.
 * {@link io.holdfast.cache.Cached} does the same for a limited time. {@link io.holdfast.cache.Once} runs a method only
 * once, and also works on a method that is void or has parameters. Each keeps one result per object, or per class for a
 * static method. Results are never cached per argument.
 *
 * <p>Holdfast does not know which data a result was computed from. When that data changes, <em>invalidate</em> the
 * method with {@link io.holdfast.cache.Caches}: that drops the cached result, so the next call computes a new one.
 */
@NullMarked
package io.holdfast.cache;

import org.jspecify.annotations.NullMarked;

package io.holdfast.lock;

import io.holdfast.internal.rule.Feature;
import io.holdfast.lock.internal.LockRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a private method of a {@link Guarded} class hold the object's lock exclusively, as its other methods do. Put it on
 * a method that runs as a callback, or that one object calls on another.
 *
 * <pre>{@code
 * @Guarded
 * class Clicks {
 *     private int count;
 *
 *     Runnable listener() { return this::onClick; }
 *
 *     @Writes
 *     private void onClick() { count++; }
 *
 *     @Reads
 *     int count() { return count; }
 * }
 *
 * Clicks clicks = new Clicks();
 * CompletableFuture.runAsync(clicks.listener()).join();
 * clicks.count(); // => 1
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(LockRules.class)
public @interface Writes {}

package io.holdfast.lock;

import io.holdfast.internal.rule.Feature;
import io.holdfast.lock.internal.LockRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes each non-private instance method of a class, and of its subclasses, hold the object's own hidden lock.
 *
 * <pre>{@code
 * @Guarded
 * class Counter {
 *     private int count;
 *
 *     int next() { return ++count; }
 * }
 *
 * Counter counter = new Counter();
 * CompletableFuture<Integer> other = CompletableFuture.supplyAsync(counter::next);
 * counter.next() + other.join(); // => 3
 * }</pre>
 *
 * <p>A method holds the lock exclusively, unless it is marked {@link Reads} or {@link Unguarded}. A private
 * method takes it only if it is marked {@link Reads} or {@link Writes}. The lock is reentrant, is released whether
 * the method returns or throws, and does not pin a virtual thread to its carrier. Waiting threads may get it in any
 * order, and an interrupt does not end the wait. A clone or a deserialized copy has a lock of its own.
 *
 * <p>Every instance field must be private or final. A field write without the exclusive lock throws
 * {@link io.holdfast.ViolationException}. Field reads are not checked.
 *
 * <p>Writes that set up a new object need no lock. Constructors may write its fields. After construction, one thread
 * may go on writing them until the lock is taken for the first time, so that a factory method can fill in the object.
 * A {@code clone()} may also call the methods of its copy in between.
 *
 * @see Locks
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Feature(LockRules.class)
public @interface Guarded {}

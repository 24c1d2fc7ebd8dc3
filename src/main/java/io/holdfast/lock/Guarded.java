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
 * <p>The lock is reentrant, is released on every exit, and pins no virtual thread. A method holds it alone unless it is
 * marked {@link Reads}. Waiting for it is neither fair nor interruptible. A clone or a deserialized copy has its own.
 *
 * <p>Every instance field must be private or final. A field write without the exclusive lock throws {@link
 * io.holdfast.ViolationException}, except while the object is set up: during construction, and then on one thread until
 * the lock is first taken, as in a factory method or {@code clone()}. Field reads are not checked.
 *
 * @see Locks
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Feature(LockRules.class)
public @interface Guarded {}

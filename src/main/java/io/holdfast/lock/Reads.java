package io.holdfast.lock;

import io.holdfast.internal.rule.Feature;
import io.holdfast.lock.internal.LockRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a method of a {@link Guarded} class, private or not, share the object's lock with other readers.
 *
 * <p>While a thread only reads, a write to one of the object's fields, or a call to one of its methods that needs the
 * lock alone, throws {@link io.holdfast.ViolationException} at once. Changes inside a field's value, such as adding to a
 * list, cannot be seen, so the mark is a promise about one method body, and overrides do not inherit it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(LockRules.class)
public @interface Reads {}

package io.holdfast.lock;

import io.holdfast.internal.rule.Feature;
import io.holdfast.lock.internal.LockRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method of a {@link Guarded} class, private or not, hold the object's lock shared, so that several threads can
 * run such methods at once.
 *
 * <pre>{@code
 * @Guarded
 * class Sequence {
 *     private int last = 41;
 *
 *     @Reads
 *     int peek() { return last + 1; }
 *
 *     @Reads
 *     int next() { return ++last; } // writes a field, so it should not be marked
 * }
 *
 * new Sequence().peek(); // => 42
 * new Sequence().next(); // throws ViolationException
 * }</pre>
 *
 * <p>While a thread holds only the shared lock, it may not write the object's fields, or call a method of the object
 * that needs the exclusive lock. Either throws {@link io.holdfast.ViolationException} at once.
 *
 * <p>Holdfast cannot see a change inside a field's value, such as adding to a list, so it is up to you that the method
 * makes none. An override does not inherit the annotation, because its body might write.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(LockRules.class)
public @interface Reads {}

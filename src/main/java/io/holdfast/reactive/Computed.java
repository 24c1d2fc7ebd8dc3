package io.holdfast.reactive;

import io.holdfast.internal.rule.Feature;
import io.holdfast.reactive.internal.ReactiveRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a getter's result until an input that its last run read has changed. The getter is an instance method of a
 * {@link Reactive} class, with a result and no parameters.
 *
 * <pre>{@code
 * @Reactive
 * class Line {
 *     int price = 20;
 *     int quantity = 1;
 *
 *     @Computed
 *     int total() { return price * quantity; }
 * }
 *
 * Line line = new Line();
 * line.total(); // => 20
 * line.quantity = 3;
 * line.total(); // => 60
 * }</pre>
 *
 * <p>The method runs only when a result is needed. Writing an equal value to an input changes nothing, and neither does
 * another computed method whose result comes out equal. Once a write has returned, no later call on any thread gets a
 * result from before it.
 *
 * <p>An exception is not kept, so the next call runs the method again. If the method needs its own result, or writes to an
 * input, that throws {@link io.holdfast.ViolationException}. Threads that call it at the same time may each run it.
 *
 * <p>An override does not inherit the annotation.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(ReactiveRules.class)
public @interface Computed {}

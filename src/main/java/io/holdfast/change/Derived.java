package io.holdfast.change;

import io.holdfast.change.internal.ChangeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an {@link ObservableBean} fire an event for a getter whenever a write to one of the bean's observed fields
 * changes the getter's result. The annotation applies to the getter's overrides too.
 *
 * <pre>{@code
 * class Line implements ObservableBean {
 *     int quantity = 1;
 *
 *     @Derived
 *     int getTotal() { return 20 * quantity; }
 * }
 *
 * Line line = new Line();
 * List<Object> totals = new ArrayList<>();
 * line.addPropertyChangeListener("total", event -> totals.add(event.getNewValue()));
 * line.quantity = 3;
 * totals; // => [60]
 * }</pre>
 *
 * <p>The event comes after the field's own event. Its property name is the getter's JavaBeans name, or the method's
 * name if the method is not named like a getter.
 *
 * <p>{@link Tracked#acceptChanges()} and a freeze count as writes, so the getter may ask {@link Tracked#changes()} or
 * {@link io.holdfast.freeze.Freezable#isFrozen()}.
 *
 * <p>To find out whether the result changed, Holdfast calls the getter before and after each write or batch. It does so
 * only while a listener is registered for that property or for all properties, and never while the bean is being
 * constructed. If the getter throws an exception in such a call, the write still succeeds, and the event has null for
 * the value that could not be computed.
 *
 * <p>A getter that is also {@link io.holdfast.reactive.Computed @Computed} fires for a write to any input that it has read,
 * on any object. Holdfast calls it when the first listener for it is added, and then after writes, never before them.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(ChangeRules.class)
public @interface Derived {}

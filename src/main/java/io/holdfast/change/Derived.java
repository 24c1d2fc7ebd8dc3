package io.holdfast.change;

import io.holdfast.change.internal.ChangeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a getter of an {@link ObservableBean}, and its overrides, fire whenever an observed write to the bean changes
 * its result. The event has the getter's JavaBeans name, or else the method's name, and follows the field's event.
 *
 * <p>While someone listens to that property or to all, the getter is called before and after each write or batch. It is
 * never called for that while the bean is under construction. An exception from such a call does not fail the write: it
 * counts as "no result", which an event shows as null.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(ChangeRules.class)
public @interface Derived {}

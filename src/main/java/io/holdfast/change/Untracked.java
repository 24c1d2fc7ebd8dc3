package io.holdfast.change;

import io.holdfast.change.internal.ChangeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts a field from {@link ObservableBean} and {@link Tracked}. A write to it fires no event, not even for a
 * {@link Derived} getter, and is neither listed, restored nor applied.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(ChangeRules.class)
public @interface Untracked {}

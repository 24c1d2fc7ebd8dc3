package io.holdfast.change;

import io.holdfast.change.internal.ChangeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts a field from {@link ObservableBean} and {@link Tracked}.
 *
 * <pre>{@code
 * class Article implements Tracked {
 *     String title = "Draft";
 *     @Untracked int views;
 * }
 *
 * Article article = new Article();
 * article.views++;
 * article.changes(); // => []
 * }</pre>
 *
 * <p>A write to the field fires no event, not even for a {@link Derived} getter. {@link Tracked#changes()} does not
 * list the field, and {@link Tracked#rejectChanges()} and {@link Tracked#applyChangesTo} do not write it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(ChangeRules.class)
public @interface Untracked {}

package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts a field from freezing: the field can still be assigned, and the object that it refers to is not frozen.
 *
 * <pre>{@code
 * class Article implements Freezable {
 *     String title = "News";
 *     @Mutable int views;
 * }
 *
 * Article article = new Article();
 * article.freeze();
 * article.views++;
 * article.views; // => 1
 * article.title = "Olds"; // throws FrozenException
 * }</pre>
 *
 * @see Shallow
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(FreezeRules.class)
public @interface Mutable {}

package io.holdfast.reactive;

import io.holdfast.internal.collection.WatchesContents;
import io.holdfast.internal.rule.Feature;
import io.holdfast.reactive.internal.ReactiveRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the instance fields of a class and its subclasses inputs of {@link Computed} methods. So are the contents of each
 * field that is declared as one of the JDK's collection or map interfaces, whether or not it is final.
 *
 * <pre>{@code
 * @Reactive
 * class Basket {
 *     final List<Integer> prices = new ArrayList<>();
 *     int discount;
 *
 *     @Computed
 *     int total() { return prices.stream().mapToInt(price -> price).sum() - discount; }
 * }
 *
 * Basket basket = new Basket();
 * basket.prices.add(30);
 * basket.total(); // => 30
 * basket.discount = 5;
 * basket.total(); // => 25
 * }</pre>
 *
 * <p>Assigning a collection to such a field stores a copy, so that no earlier reference can change the field unseen. Edit
 * the collection that you read from the field, and not the one that you assigned.
 *
 * <p>Static fields, {@code @Stored} fields and fields that are declared in a superclass without this annotation are not
 * inputs.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Feature(ReactiveRules.class)
@WatchesContents
public @interface Reactive {}

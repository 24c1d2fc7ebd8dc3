package io.holdfast.change;

import io.holdfast.change.internal.DeepRules;
import io.holdfast.internal.collection.WatchesContents;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@link Tracked} object or an {@link ObservableBean} see the changes inside a field's collection, and those of the
 * children that the field holds. A child is an object that is itself {@code Tracked} or an {@code ObservableBean}.
 *
 * <pre>{@code
 * class Address implements Tracked {
 *     String city = "York";
 * }
 *
 * class Form implements Tracked {
 *     @Deep final List<String> items = new ArrayList<>();
 *     @Deep final Address address = new Address();
 * }
 *
 * Form form = new Form();
 * form.items.add("tea");
 * form.address.city = "Leeds";
 * form.changes().stream().map(change -> change.property().name()).toList(); // => [items, address.city]
 * form.rejectChanges();
 * form.items + " " + form.address.city; // => [] York
 * }</pre>
 *
 * <p>The edits of a collection are one change of its field, whose old and new values are snapshots. Each edit fires an
 * event. The field must be declared as one of the JDK's collection or map interfaces. Assigning a collection to it stores
 * a copy, so edit the collection that you read from the field, and not the one that you assigned.
 *
 * <p>A child's changes are listed and fired under a path, such as {@code address.city}, {@code lines[0].quantity} or
 * {@code prices[tea].amount}. Accepting, rejecting and applying reach the children too, all or nothing.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(DeepRules.class)
@WatchesContents
public @interface Deep {}

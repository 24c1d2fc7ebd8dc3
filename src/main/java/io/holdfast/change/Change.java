package io.holdfast.change;

import io.holdfast.Property;
import org.jspecify.annotations.Nullable;

/**
 * One changed field of a {@link Tracked} object. Primitives are boxed.
 *
 * <pre>{@code
 * class Line implements Tracked {
 *     int quantity = 1;
 * }
 *
 * Line line = new Line();
 * line.quantity = 2;
 * line.quantity = 5;
 * Change change = line.changes().get(0);
 * change.property().name(); // => quantity
 * change.oldValue(); // => 1
 * change.newValue(); // => 5
 * }</pre>
 *
 * @param property the field; for a child behind a {@link Deep} field, its name is a path such as {@code address.city}.
 *     Its {@link Property#get get} and {@link Property#set set} take the object that has listed the change.
 * @param oldValue what the field held after construction, or at the last {@link Tracked#acceptChanges()}
 * @param newValue the value that was last assigned to the field, or a snapshot of a {@link Deep} field's collection
 */
public record Change(
        Property property,
        @Nullable Object oldValue,
        @Nullable Object newValue) {}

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
 * @param property the field
 * @param oldValue what the field held after construction, or at the last {@link Tracked#acceptChanges()}
 * @param newValue the value that was last assigned to the field
 */
public record Change(
        Property property,
        @Nullable Object oldValue,
        @Nullable Object newValue) {}

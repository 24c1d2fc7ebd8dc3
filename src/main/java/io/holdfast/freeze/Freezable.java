package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.FrozenState;
import io.holdfast.internal.rule.Feature;
import java.beans.Transient;

/**
 * An object that is set up by ordinary writes and then frozen, together with all that it holds.
 *
 * <pre>{@code
 * class Order implements Freezable {
 *     String note;
 *     List<String> items = new ArrayList<>();
 * }
 *
 * Order order = new Order();
 * order.items.add("tea");
 * order.freeze();
 * order.note = "rush"; // throws FrozenException
 * order.items.add("cake"); // throws UnsupportedOperationException
 * }</pre>
 *
 * <p>A class only has to declare the interface, because the default methods do the work. It may override
 * {@link #freeze()}, for example to validate itself first, if the override calls {@code Freezable.super.freeze()}.
 *
 * <p>After {@code freeze()}, a write to an instance field throws {@link FrozenException}, and changing a collection
 * that a field holds throws {@link UnsupportedOperationException}. A clone or a deserialized copy is not frozen.
 *
 * @see LazyInit
 * @see Defensive
 * @see Shallow
 * @see Mutable
 * @see Copies
 */
@Feature(FreezeRules.class)
public interface Freezable {
    /**
     * Freezes this object and every {@code Freezable} that it reaches through fields, collections, maps,
     * {@code Optional}s and records. That cannot be undone, and a second call does nothing.
     *
     * <p>Collections are replaced by unmodifiable copies, so code that kept a reference to the original collection
     * cannot change this object through it.
     *
     * <p>This method does not wait for threads that are still writing, so finish all writes before you call it. A write
     * that starts after it has returned is refused on every thread.
     *
     * <p>An override must call {@code Freezable.super.freeze()}. The override runs only when it is called directly, not
     * when the object is frozen as part of another.
     *
     * @throws io.holdfast.MisuseException if it reaches a value that it cannot make read-only, such as an array;
     *     the message lists those values, and nothing is frozen
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    default void freeze() {
        FrozenState.freeze(this);
    }

    /**
     * Tells whether this object was frozen, directly or as part of another. If so, all that it holds is frozen too,
     * apart from the values of {@link Shallow} and {@link Mutable} fields.
     */
    // Each keeps a mapper from seeing a property. None may have an element, or javac warns users who lack its library.
    @Transient
    @com.fasterxml.jackson.annotation.JsonIgnore
    @jakarta.json.bind.annotation.JsonbTransient
    @javax.json.bind.annotation.JsonbTransient
    @org.bson.codecs.pojo.annotations.BsonIgnore
    @org.json.JSONPropertyIgnore
    default boolean isFrozen() {
        return FrozenState.isFrozen(this);
    }
}

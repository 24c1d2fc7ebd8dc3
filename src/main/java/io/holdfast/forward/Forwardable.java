package io.holdfast.forward;

import io.holdfast.forward.internal.ForwardRules;
import io.holdfast.forward.internal.Merges;
import io.holdfast.internal.rule.Feature;

/**
 * An object that can be replaced by another, the <em>survivor</em>, so that existing references to it act on the
 * survivor.
 *
 * <pre>{@code
 * class Customer implements Forwardable {
 *     int points;
 * }
 *
 * Customer duplicate = new Customer();
 * Customer survivor = new Customer();
 * duplicate.forwardTo(survivor);
 * duplicate.points += 5;
 * survivor.points; // => 5
 * }</pre>
 *
 * <p>Once an object is forwarded, each call of one of its instance methods acts on the survivor, and so does each use
 * of one of its instance fields in woven code. The survivor's rules apply. The two methods of this interface are
 * forwarded too: forwarding or invalidating a forwarded object forwards or invalidates its survivor.
 *
 * <p>The object keeps its own identity, so {@code duplicate == survivor} stays false. {@code equals}, {@code hashCode}
 * and {@code toString} are not forwarded if the class inherits them from {@code Object}. Nor is any other method that
 * the class inherits from a type that is not {@code Forwardable}.
 *
 * @see Forwarding
 */
@Feature(ForwardRules.class)
public interface Forwardable {
    /**
     * Makes every later use of this object act on the survivor. If the survivor is itself forwarded, now or later,
     * those uses follow it. Nothing is copied to the survivor.
     *
     * <p>If this object is already forwarded, and it and the argument lead to the same object, nothing happens. If
     * calls on several threads would together make a cycle, one of them is refused.
     *
     * @throws io.holdfast.ViolationException if the survivor is this object or is forwarded to it, if this object is
     *     frozen, or if either was invalidated
     * @throws io.holdfast.MisuseException if the survivor is not of exactly this object's class
     */
    default void forwardTo(Object survivor) {
        Merges.forward(this, survivor);
    }

    /**
     * Makes every later use of this object, and of every object that is forwarded to it, throw
     * {@link io.holdfast.ViolationException}. That cannot be undone, and a second call does nothing.
     *
     * @throws io.holdfast.ViolationException if this object is frozen
     */
    default void invalidate() {
        Merges.invalidate(this);
    }
}

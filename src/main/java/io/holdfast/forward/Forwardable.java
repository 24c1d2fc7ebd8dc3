package io.holdfast.forward;

import io.holdfast.forward.internal.ForwardRules;
import io.holdfast.forward.internal.Merges;
import io.holdfast.internal.rule.Feature;

/**
 * An object that can hand its place to another, so that references already given out follow a merge.
 *
 * <p>Once an object is forwarded, each call of one of its instance methods and each use of one of its instance fields, in
 * woven code, acts on the survivor, under the survivor's rules. That includes these two methods: to forward or invalidate
 * a forwarded object is to do so to its survivor. Only identity stays: {@code ==}, and those of {@code equals}, {@code
 * hashCode} and {@code toString} that the class takes from {@code Object}.
 *
 * @see Forwarding
 */
@Feature(ForwardRules.class)
public interface Forwardable {
    /**
     * Sends every later use of this object to the survivor, or to wherever that is forwarded, now or later. Nothing is
     * copied. If this object was forwarded before and both lead to the same place, nothing happens. Of racing calls that
     * would make a cycle together, one is refused.
     *
     * @throws io.holdfast.ViolationException if the survivor is or leads to this object, if this object is frozen, or if
     *     either was invalidated
     * @throws io.holdfast.MisuseException if the survivor is not of exactly this object's class
     */
    default void forwardTo(Object survivor) {
        Merges.forward(this, survivor);
    }

    /**
     * Makes every later use of this object, and of all that are forwarded to it, throw {@link
     * io.holdfast.ViolationException}. This is final and may be repeated.
     *
     * @throws io.holdfast.ViolationException if this object is frozen
     */
    default void invalidate() {
        Merges.invalidate(this);
    }
}

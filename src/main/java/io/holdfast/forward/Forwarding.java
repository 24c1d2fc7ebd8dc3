package io.holdfast.forward;

import io.holdfast.forward.internal.ForwardLink;
import io.holdfast.internal.state.Subjects;
import java.util.Objects;

/**
 * Finds the survivor of a {@link Forwardable} object, and tells whether the object is still valid. Any other object
 * counts as valid and not forwarded.
 *
 * <pre>{@code
 * class Customer implements Forwardable {}
 *
 * Customer duplicate = new Customer();
 * Customer survivor = new Customer();
 * duplicate.forwardTo(survivor);
 * Forwarding.resolve(duplicate) == survivor; // => true
 * survivor.invalidate();
 * Forwarding.isValid(duplicate); // => false
 * }</pre>
 */
public final class Forwarding {
    private Forwarding() {}

    /**
     * Gives the object that a use of this one acts on: the end of its chain of forwards, or the argument itself.
     *
     * @throws io.holdfast.ViolationException if that object was invalidated
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    @SuppressWarnings("unchecked") // An object is forwarded only to one of its own class.
    public static <T> T resolve(T object) {
        if (!(Objects.requireNonNull(object, "object") instanceof Forwardable)) {
            return object;
        }
        Object owner = Subjects.unproxied(object);
        Object resolved = ForwardLink.resolve(owner, null);
        return resolved == owner ? object : (T) resolved;
    }

    /**
     * Tells whether the object can be used: neither it nor the end of its chain of forwards was invalidated.
     *
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static boolean isValid(Object object) {
        return !(Objects.requireNonNull(object, "object") instanceof Forwardable)
                || ForwardLink.isValid(Subjects.unproxied(object));
    }
}

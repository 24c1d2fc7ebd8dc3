package io.holdfast.cache;

import io.holdfast.cache.internal.Invalidation;

/**
 * Drops the values of {@link Lazy} and {@link Cached} methods, so that the next call computes again.
 *
 * <p>A computation that is under way goes on and answers its own caller, but its result is not kept. Invalidating does
 * not wait for it. {@link Once} methods are never affected.
 */
public final class Caches {
    private Caches() {}

    /**
     * Drops the values of an object's instance methods, or of the static methods that a class declares or inherits. They
     * go as one: no value computed from a dropped one is left behind among them.
     *
     * @throws io.holdfast.MisuseException if given a class whose cached methods all belong to objects, or the reverse
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static void invalidate(Object objectOrClass) {
        Invalidation.all(objectOrClass);
    }

    /**
     * Drops the value of one method, and those of the methods that it overrides.
     *
     * @param objectOrClass the object, or the class for a static method
     * @param method the name, without parentheses
     * @throws io.holdfast.MisuseException if there is no such lazy or cached method
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static void invalidate(Object objectOrClass, String method) {
        Invalidation.named(objectOrClass, method);
    }
}

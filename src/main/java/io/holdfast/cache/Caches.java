package io.holdfast.cache;

import io.holdfast.cache.internal.Invalidation;

/**
 * Drops the cached results of {@link Lazy} and {@link Cached} methods, so that the next call computes again.
 *
 * <pre>{@code
 * class Order {
 *     int quantity = 1;
 *
 *     @Lazy
 *     int total() { return 20 * quantity; }
 * }
 *
 * Order order = new Order();
 * order.total(); // => 20
 * order.quantity = 3;
 * order.total(); // => 20
 * Caches.invalidate(order, "total");
 * order.total(); // => 60
 * }</pre>
 *
 * <p>If a method is running when you invalidate it, that run still returns its result to its own caller, but the result
 * is not cached. Invalidating does not wait for the run to end. {@link Once} methods are never affected.
 */
public final class Caches {
    private Caches() {}

    /**
     * Drops the results of an object's instance methods or, given a class, of the static methods that the class
     * declares or inherits. The results are dropped atomically. If {@code tax()} calls {@code net()}, no thread can
     * slip in between the two drops and cache a new {@code tax()} that is based on the old {@code net()}.
     *
     * @throws io.holdfast.MisuseException if given a class whose cached methods are all instance methods, or an object
     *     whose cached methods are all static
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static void invalidate(Object objectOrClass) {
        Invalidation.all(objectOrClass);
    }

    /**
     * Drops the result of one method, and the results of the methods that it overrides.
     *
     * @param objectOrClass the object, or the class for a static method
     * @param method the name, without parentheses
     * @throws io.holdfast.MisuseException if there is no such lazy or cached method, or if given a class and the name
     *     of an instance method
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static void invalidate(Object objectOrClass, String method) {
        Invalidation.named(objectOrClass, method);
    }
}

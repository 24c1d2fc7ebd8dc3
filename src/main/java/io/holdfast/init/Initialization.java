package io.holdfast.init;

import io.holdfast.init.internal.InitProgress;

/** Questions about initialization. */
public final class Initialization {
    private Initialization() {}

    /**
     * Tells whether an {@link Initializer} has returned normally. Inside the first one the answer is still false.
     *
     * @param objectOrClass the object, or the class for static initializers
     * @throws io.holdfast.MisuseException if it has no initializer of that kind
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static boolean isDone(Object objectOrClass) {
        return InitProgress.isDone(objectOrClass);
    }
}

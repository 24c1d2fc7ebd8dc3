package io.holdfast.init;

import io.holdfast.init.internal.InitProgress;

/**
 * Tells whether an object or a class has been initialized by an {@link Initializer} method.
 *
 * <pre>{@code
 * class Server {
 *     @Initializer
 *     void start() {}
 * }
 *
 * Server server = new Server();
 * Initialization.isDone(server); // => false
 * server.start();
 * Initialization.isDone(server); // => true
 * }</pre>
 */
public final class Initialization {
    private Initialization() {}

    /**
     * Tells whether an {@link Initializer} has returned normally. While the first initializer call is still running,
     * the answer is false, even on the thread that runs it.
     *
     * @param objectOrClass the object, or the class for static initializers
     * @throws io.holdfast.MisuseException if given an object that has no instance initializer, or a class that has no
     *     static one
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static boolean isDone(Object objectOrClass) {
        return InitProgress.isDone(objectOrClass);
    }
}

package io.holdfast.call;

import org.jspecify.annotations.Nullable;

/**
 * Code that runs around the methods which name it in {@link Intercept}.
 *
 * <p>An interceptor is a concrete class with a constructor without parameters, which may be private. One instance, made
 * at the first call that needs it, serves every method, object and thread. Threads that race for that call may each
 * construct one, but all use the same. If the constructor throws, the caller gets that exception and the next call
 * tries again.
 */
public interface Interceptor {
    /**
     * Gives the result of a call. It may proceed any number of times, or not at all.
     *
     * @return what the caller gets, boxed if it is primitive, and ignored for a void method. A value that the method
     *     cannot return causes a {@link io.holdfast.MisuseException}.
     * @throws Throwable anything, which reaches the caller unchanged even if the method does not declare it
     */
    @Nullable
    Object intercept(Invocation call) throws Throwable;
}

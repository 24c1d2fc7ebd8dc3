package io.holdfast.call;

import org.jspecify.annotations.Nullable;

/**
 * Code that runs around the methods which name it in {@link Intercept}.
 *
 * <pre>{@code
 * class ZeroIfMalformed implements Interceptor {
 *     @Override
 *     public Object intercept(Invocation call) throws Throwable {
 *         try {
 *             return call.proceed();
 *         } catch (NumberFormatException e) {
 *             return 0;
 *         }
 *     }
 * }
 *
 * class Form {
 *     @Intercept(ZeroIfMalformed.class)
 *     int quantity(String text) { return Integer.parseInt(text); }
 * }
 *
 * new Form().quantity("many"); // => 0
 * }</pre>
 *
 * <p>An interceptor is a concrete class with a constructor without parameters, which may be private. One instance
 * serves every method, object and thread, so it must be thread-safe.
 *
 * <p>Holdfast creates the instance at the first call that needs it. If several threads make that call at once, the
 * constructor may run more than once, but all the threads then use the same instance. If the constructor throws, the
 * caller of the intercepted method gets that exception, and the next call tries again.
 */
public interface Interceptor {
    /**
     * Runs in place of the intercepted method, and returns the call's result. To run the method, call
     * {@link Invocation#proceed()}: once, several times or not at all.
     *
     * @return what the caller gets, boxed if it is primitive, and ignored for a void method. A value that the method
     *     cannot return causes a {@link io.holdfast.MisuseException}.
     * @throws Throwable anything, which reaches the caller unchanged even if the method does not declare it
     */
    @Nullable
    Object intercept(Invocation call) throws Throwable;
}

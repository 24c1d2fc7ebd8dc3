package io.holdfast.call;

import io.holdfast.call.internal.InterceptorSlot;
import java.util.Objects;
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
 * <p>An interceptor is a concrete class with a constructor without parameters, which may be private, or else a
 * {@link SuppliedInterceptor}. One instance serves every method, object and thread, so it must be thread-safe.
 *
 * <p>Unless the application has {@linkplain #supply supplied} the instance, Holdfast creates it at the first call that
 * needs it. If several threads make that call at once, the constructor may run more than once, but all the threads then
 * use the same instance. If the constructor throws, the caller of the intercepted method gets that exception, and the
 * next call tries again.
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

    /**
     * Makes an instance serve wherever {@link Intercept} names exactly this type, on every thread, from now until the
     * result is closed. A call that has already reached another instance goes on with that one.
     *
     * <p>If several supplies for a type are open, the newest serves. They may be closed in any order. When none is
     * left, Holdfast's own instance serves again, or calls throw if the type is a {@link SuppliedInterceptor}.
     *
     * @param type the interceptor as {@code @Intercept} names it
     * @param instance an object of that type or of a subtype, such as a container's proxy or a mock. The type's class
     *     keeps it alive until the result is closed.
     * @return what takes the instance back. Closing it never throws, and closing it again does nothing.
     */
    static <T extends Interceptor> AutoCloseable supply(Class<T> type, T instance) {
        return InterceptorSlot.of(Objects.requireNonNull(type, "type"))
                .supply(Objects.requireNonNull(instance, "instance"));
    }
}

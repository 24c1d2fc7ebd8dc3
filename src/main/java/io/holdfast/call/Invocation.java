package io.holdfast.call;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A call that an {@link Interceptor} is deciding. It never changes, so it may be kept and used on any thread. */
public interface Invocation {
    /** The object that was called, or null for a static method. */
    @Nullable
    Object target();

    /** The method whose body is about to run: an override, not the method it overrides, and never a bridge. */
    Method method();

    /** A new array of the arguments, primitives boxed. To change them, pass it to {@link #proceed(Object...)}. */
    @Nullable
    Object[] arguments();

    /** Every {@link Meta} entry for this method and the target's class, in order, as one unmodifiable map. */
    Map<String, String> metadata();

    /**
     * The method's annotations of one type, in order and with repeats unwrapped, as an unmodifiable list. If it has
     * none, they come from the nearest overridden method that has some.
     */
    <A extends Annotation> List<A> annotations(Class<A> type);

    /**
     * Runs the remaining interceptors and then the method, each time it is called.
     *
     * @return the result, boxed if it is primitive, or null for a void method
     * @throws Throwable whatever they throw, unchanged
     */
    @Nullable
    Object proceed() throws Throwable;

    /**
     * As {@link #proceed()}, with other arguments, one for each parameter. A varargs parameter takes one array.
     *
     * @throws io.holdfast.MisuseException if the method cannot take them; nothing runs then
     */
    @Nullable
    Object proceed(@Nullable Object... arguments) throws Throwable;
}

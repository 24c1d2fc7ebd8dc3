package io.holdfast.call;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Describes an intercepted call to an {@link Interceptor}, and lets the interceptor continue the call. An invocation
 * never changes, so it may be kept and used on any thread.
 *
 * <pre>{@code
 * class Strip implements Interceptor {
 *     @Override
 *     public Object intercept(Invocation call) throws Throwable {
 *         String text = (String) call.arguments()[0];
 *         return call.proceed(text.strip());
 *     }
 * }
 *
 * class Search {
 *     @Intercept(Strip.class)
 *     String url(String query) { return "/search?q=" + query; }
 * }
 *
 * new Search().url("  tea "); // => /search?q=tea
 * }</pre>
 */
public interface Invocation {
    /** The object that was called, or null for a static method. */
    @Nullable
    Object target();

    /**
     * The method whose body is about to run. If the call reaches an override, that is the override. It is never a
     * bridge method.
     */
    Method method();

    /** A new array of the arguments, primitives boxed. To change them, pass it to {@link #proceed(Object...)}. */
    @Nullable
    Object[] arguments();

    /** Every {@link Meta} entry for this method and the target's class, in order, as one unmodifiable map. */
    Map<String, String> metadata();

    /**
     * The method's annotations of one type, in order, as an unmodifiable list. A repeated annotation is listed once per
     * use, without its container. If the method has none, the list has those of the nearest overridden method that has
     * some.
     *
     * <p>An annotation that carries {@link Intercept} can also come from the target's class or its nearest supertype that
     * has some, if no method has any. If several supertypes are equally near, the list has the annotations of them all.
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

package io.holdfast.call;

/**
 * An interceptor that Holdfast never creates, because it needs something from the application, such as a repository or
 * a clock. The application passes an instance to {@link Interceptor#supply}.
 *
 * <pre>{@code
 * record Signed(String name) implements SuppliedInterceptor {
 *     @Override
 *     public Object intercept(Invocation call) throws Throwable { return call.proceed() + ", " + name; }
 * }
 *
 * class Letter {
 *     @Intercept(Signed.class)
 *     String ending() { return "Yours"; }
 * }
 *
 * new Letter().ending(); // throws MisuseException
 * Interceptor.supply(Signed.class, new Signed("Ada"));
 * new Letter().ending(); // => Yours, Ada
 * }</pre>
 *
 * <p>The type that {@link Intercept} names may have any constructors, and may be abstract or an interface. While no
 * instance is supplied, a call of an intercepted method throws {@link io.holdfast.MisuseException}, and neither the
 * method nor any of its interceptors runs. That is so even if the class has a constructor without parameters.
 */
public interface SuppliedInterceptor extends Interceptor {}

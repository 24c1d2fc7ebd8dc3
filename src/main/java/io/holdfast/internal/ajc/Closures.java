package io.holdfast.internal.ajc;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.internal.AroundClosure;
import org.aspectj.runtime.reflect.Factory;
import org.jspecify.annotations.Nullable;

/**
 * Reads, copies and runs the closure that stands for the rest of a call: the inner advice and the method's body.
 *
 * <p>A native aspect can proceed only with arguments that its pointcut names one by one, calling the method again would
 * run the outer advice twice, and {@code thisJoinPoint} is built at every call, needed or not. So the advice hands over
 * the closure that ajc passes to it as {@code ajc$aroundClosure}. Inlined advice gets none, which is why that advice
 * always says {@code proceed} in an inner class, even one that it never uses: ajc cannot inline it then.
 *
 * <p>The closure's state is the object unless the method is static, then the arguments, then the {@link JoinPoint} if
 * any advice asks for one. The AspectJ runtime's own {@code proceed} depends on that layout too.
 */
public final class Closures {
    private static final Object[] NO_BINDINGS = {};

    private static final ClassCache<Constructor<?>> CONSTRUCTORS =
            new ClassCache<>(type -> Reflection.constructor(type, Object[].class));

    private Closures() {}

    /** Proceeds, for advice whose pointcut binds nothing. What that throws passes unchanged. */
    public static @Nullable Object run(AroundClosure rest) {
        try {
            return rest.run(NO_BINDINGS);
        } catch (Throwable thrown) {
            throw rethrow(thrown);
        }
    }

    /**
     * Proceeds with the values that the advice's pointcut binds, in the order of its parameters. Advice that binds one
     * passes null too.
     */
    public static @Nullable Object run(AroundClosure rest, @Nullable Object first, @Nullable Object second) {
        try {
            return rest instanceof SharedClosure shared
                    ? shared.run(first, second)
                    : rest.run(new Object[] {first, second});
        } catch (Throwable thrown) {
            throw rethrow(thrown);
        }
    }

    /** Lets advice pass on a checked exception. */
    public static RuntimeException rethrow(Throwable thrown) {
        return Throwables.rethrow(thrown);
    }

    public static @Nullable Object target(AroundClosure rest, MethodModel method) {
        return method.isStatic() ? null : rest.getState()[0];
    }

    public static @Nullable Object[] arguments(AroundClosure rest, MethodModel method) {
        int first = firstArgument(method);
        return Arrays.copyOfRange(
                rest.getState(), first, first + method.parameterTypes().size());
    }

    /** A copy with other arguments, which must fit. The original is left as it is, since it may be running. */
    public static AroundClosure withArguments(AroundClosure rest, MethodModel method, @Nullable Object[] arguments) {
        @Nullable Object[] state = rest.getState().clone();
        int first = firstArgument(method);
        int end = first + arguments.length;
        System.arraycopy(arguments, 0, state, first, arguments.length);
        if (end < state.length && state[end] instanceof JoinPoint point) {
            // Inner advice takes the arguments from here.
            Object target = target(rest, method);
            state[end] = Factory.makeJP(point.getStaticPart(), target, target, arguments);
        }
        return rest instanceof SharedClosure shared
                ? shared.with(state)
                : (AroundClosure) Reflection.construct(CONSTRUCTORS.get(rest.getClass()), (Object) state);
    }

    private static int firstArgument(MethodModel method) {
        return method.isStatic() ? 0 : 1;
    }
}

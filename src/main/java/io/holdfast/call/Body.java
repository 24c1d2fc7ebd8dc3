package io.holdfast.call;

import io.holdfast.internal.model.MethodModel;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.internal.AroundClosure;
import org.aspectj.runtime.reflect.Factory;
import org.jspecify.annotations.Nullable;

/**
 * What lies inside one piece of around advice in one call: the inner advice and the method's body, with their arguments.
 *
 * <p>A native aspect can proceed only with arguments that its pointcut names one by one, calling the method again would
 * run the outer advice twice, and {@code thisJoinPoint} is built at every call, needed or not. So this reads the closure
 * that ajc passes to around advice as {@code ajc$aroundClosure}. Inlined advice gets none, and advice that proceeds from
 * a subclass of this class cannot be inlined.
 *
 * <p>The closure's state is the object unless the method is static, then the arguments, then the {@link JoinPoint} if
 * any advice asks for one. The AspectJ runtime's own {@code proceed} depends on that layout too.
 */
abstract class Body {
    private static final Object[] NO_BINDINGS = {};

    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> closureClass) {
            return Instances.constructor(closureClass, Object[].class);
        }
    };

    private final AroundClosure closure;

    Body(AroundClosure closure) {
        this.closure = closure;
    }

    abstract @Nullable Object run() throws Throwable;

    final @Nullable Object target(MethodModel method) {
        return method.isStatic() ? null : closure.getState()[0];
    }

    final @Nullable Object[] arguments(MethodModel method) {
        int first = method.isStatic() ? 0 : 1;
        return Arrays.copyOfRange(closure.getState(), first, first + method.parameterTypes().size());
    }

    /** The same body with other arguments, which must fit. This one is left as it is, since it may be running. */
    final Body with(MethodModel method, @Nullable Object[] arguments) {
        @Nullable Object[] state = closure.getState().clone();
        int first = method.isStatic() ? 0 : 1;
        int end = first + arguments.length;
        System.arraycopy(arguments, 0, state, first, arguments.length);
        if (end < state.length && state[end] instanceof JoinPoint point) {
            // Inner advice takes the arguments from here.
            state[end] = Factory.makeJP(point.getStaticPart(), point.getThis(), point.getTarget(), arguments);
        }
        AroundClosure changed = copy(state);
        return new Body(changed) {
            @Override
            @Nullable
            Object run() throws Throwable {
                return changed.run(NO_BINDINGS);
            }
        };
    }

    private AroundClosure copy(@Nullable Object[] state) {
        return (AroundClosure) Instances.create(CONSTRUCTORS.get(closure.getClass()), (Object) state);
    }
}

package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import io.holdfast.reactive.Computed;
import java.lang.invoke.MethodHandle;
import java.util.Objects;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A {@link Computed} method. */
final class ComputedMethod {
    private static final JoinPointCache<ComputedMethod> SITES =
            new JoinPointCache<>(point -> new ComputedMethod(Objects.requireNonNull(JoinPoints.methodModel(point))));

    private static final Object[] NO_ARGUMENTS = {};

    private final MethodModel model;
    private final MethodHandle handle;

    private ComputedMethod(MethodModel model) {
        this.model = model;
        this.handle = Reflection.exactly(ReflectedType.reflect(model));
    }

    static ComputedMethod at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    /**
     * Calls the method as the user's code would, with all its advice. A private method of a {@code @Guarded} object
     * relies on its caller's lock, so that lock is taken here.
     */
    void call(Object owner) {
        if (model.isPrivate()) {
            Callbacks.around(owner, false, () -> invoke(owner));
        } else {
            invoke(owner);
        }
    }

    private @Nullable Object invoke(Object owner) {
        try {
            return (Object) handle.invokeExact(owner, NO_ARGUMENTS);
        } catch (Throwable thrown) {
            throw Throwables.rethrow(thrown);
        }
    }

    @Override
    public String toString() {
        return model.toString();
    }
}

package io.holdfast.call.internal;

import static java.util.Objects.requireNonNull;

import io.holdfast.call.Redirect;
import io.holdfast.internal.ajc.Closures;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.callback.FeatureCallbacks.Slot;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** The body of a method with {@link Redirect}, and handles on the two members that it names. */
public final class RedirectSite {
    private static final JoinPointCache<RedirectSite> SITES = new JoinPointCache<>(RedirectSite::resolve);
    private static final RunningCalls CALLS_BACK = new RunningCalls();

    private final MethodModel method;
    private final List<MethodModel> itself;
    private final MethodHandle condition;
    private final MethodHandle other;

    /** Set if another feature keeps the value of the condition's field. */
    private final @Nullable Slot slot;

    /** Set if the condition's field is an input of computed methods. */
    private final @Nullable Dependents dependents;

    private final @Nullable Class<?> staticOwner;

    private RedirectSite(RedirectMembers route) {
        // The class has been verified, so both members exist.
        Element when = requireNonNull(route.condition());
        MethodModel to = requireNonNull(route.target());
        this.method = route.method();
        this.itself = List.of(method);
        this.other = Reflection.dispatching(ReflectedType.reflect(to))
                .asType(MethodType.genericMethodType(to.parameterTypes().size() + 1))
                .asSpreader(Object[].class, to.parameterTypes().size());
        if (when instanceof FieldModel model) {
            Field field = ReflectedType.reflect(model);
            this.condition = Callbacks.getter(field);
            this.slot = Callbacks.slot(field);
            this.dependents = Callbacks.dependents(field);
            this.staticOwner = model.isStatic() ? field.getDeclaringClass() : null;
        } else {
            this.condition = Reflection.dispatching(ReflectedType.reflect((MethodModel) when))
                    .asType(MethodType.methodType(boolean.class, Object.class));
            this.slot = null;
            this.dependents = null;
            this.staticOwner = null;
        }
    }

    static RedirectSite at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    /** Reads the condition. The target is null for a static method. */
    public static boolean isOn(JoinPoint.StaticPart point, @Nullable Object target) {
        return at(point).isOn(target);
    }

    private boolean isOn(@Nullable Object target) {
        if (slot != null) {
            return Boolean.TRUE.equals(slot.read(staticOwner != null ? staticOwner : requireNonNull(target)));
        }
        if (dependents != null) {
            dependents.read(requireNonNull(target));
        }
        try {
            return (boolean) condition.invokeExact(target);
        } catch (Throwable thrown) {
            throw Throwables.rethrow(thrown);
        }
    }

    boolean isCallBack(@Nullable Object target) {
        return CALLS_BACK.isOpen(method, target);
    }

    /** Calls the other method in place of the rest of this call. */
    @Nullable
    Object callOther(AroundClosure rest) {
        Object target = Closures.target(rest, method);
        try {
            return CALLS_BACK.around(
                    itself, target, () -> (Object) other.invokeExact(target, Closures.arguments(rest, method)));
        } catch (Throwable thrown) {
            throw Throwables.rethrow(thrown);
        }
    }

    private static RedirectSite resolve(JoinPoint.StaticPart point) {
        return new RedirectSite(requireNonNull(RedirectMembers.of(requireNonNull(JoinPoints.methodModel(point)))));
    }
}

package io.holdfast.call.internal;

import io.holdfast.call.Interceptor;
import io.holdfast.internal.ajc.Closures;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Values;
import io.holdfast.internal.verify.Verifier;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/**
 * The body of an intercepted method, and all that is known about it before it is called.
 *
 * <p>An override has every interceptor of the methods that it overrides, so those run without theirs while it runs. A
 * super call from anywhere else is a call of its own.
 */
public final class InterceptSite {
    private static final JoinPointCache<InterceptSite> SITES = new JoinPointCache<>(InterceptSite::resolve);
    private static final RunningCalls SUPER_CALLS = new RunningCalls();

    final Method method;
    final MethodModel model;
    final InterceptorSlot[] interceptors;

    private final List<MethodModel> interceptedSupers;
    private final Class<?>[] parameterTypes;
    private final Class<?>[] boxedParameterTypes;
    private final boolean overridesIntercepted;
    private final Class<?> returnType;
    private final Class<?> boxedReturnType;
    private final NearestAnnotations annotations;
    private final ClassCache<Map<String, String>> metadata = ClassCache.small(this::gatherMetadata);

    private InterceptSite(MethodModel model) {
        this.model = model;
        this.annotations = new NearestAnnotations(model);
        this.method = ReflectedType.reflect(model);
        this.parameterTypes = method.getParameterTypes();
        this.boxedParameterTypes =
                Arrays.stream(parameterTypes).map(Values::boxed).toArray(Class<?>[]::new);
        this.returnType = method.getReturnType();
        this.boxedReturnType = Values.boxed(returnType);
        this.interceptedSupers = model.overridden().stream()
                .filter(other -> other.hasBody() && InterceptCoverage.isIntercepted(other))
                .toList();
        this.overridesIntercepted = !interceptedSupers.isEmpty();
        this.interceptors = InterceptCoverage.sources(model).stream()
                .flatMap(source -> InterceptCoverage.listsOf(source).stream())
                .flatMap(InterceptSite::interceptorsOf)
                .distinct()
                .map(InterceptorSlot::of)
                .toArray(InterceptorSlot[]::new);
    }

    public static boolean existsAt(JoinPoint.StaticPart point) {
        return SITES.find(point) != null;
    }

    /** Gives null where no interceptor is due: the method has none, or this is a super call. */
    static @Nullable InterceptSite due(JoinPoint.StaticPart point, AroundClosure rest) {
        InterceptSite site = SITES.find(point);
        return site == null || site.isSuperCall(rest) ? null : site;
    }

    /**
     * Throws if any interceptor has no instance. That must happen before the first one runs, which might take the failure
     * for one of the method's and hide it.
     */
    void requireInstances() {
        for (InterceptorSlot interceptor : interceptors) {
            interceptor.instanceFor(model);
        }
    }

    /** Opens the bypass here and not at the start of the call, because an interceptor may proceed on another thread. */
    @Nullable
    Object runInside(AroundClosure rest) throws Throwable {
        if (!overridesIntercepted) {
            return Closures.run(rest);
        }
        return SUPER_CALLS.around(interceptedSupers, Closures.target(rest, model), () -> Closures.run(rest));
    }

    Map<String, String> metadata(@Nullable Object target) {
        return metadata.get(target == null ? method.getDeclaringClass() : target.getClass());
    }

    private Map<String, String> gatherMetadata(Class<?> targetType) {
        Verifier.verify(targetType);
        return MetaEntry.gather(model, ReflectedType.of(targetType));
    }

    <A extends Annotation> List<A> annotations(Class<A> type, @Nullable Object target) {
        return annotations.of(type, target == null ? method.getDeclaringClass() : target.getClass());
    }

    /** A private copy of arguments from an interceptor, if the method can take them. */
    @Nullable
    Object[] checkedArguments(@Nullable Object @Nullable [] given, InterceptorSlot from) {
        if (given == null) {
            throw wrongArguments("a null array in place of its arguments", from);
        }
        @Nullable Object[] arguments = Arrays.copyOf(given, given.length, Object[].class);
        boolean fit = arguments.length == parameterTypes.length;
        for (int i = 0; fit && i < arguments.length; i++) {
            fit = Values.fits(parameterTypes[i], boxedParameterTypes[i], arguments[i]);
        }
        if (!fit) {
            throw wrongArguments(
                    Names.parameters(
                            Arrays.stream(arguments).map(Values::typeOf).toList()),
                    from);
        }
        return arguments;
    }

    /** A result from an interceptor, if the method can return it. */
    @Nullable
    Object checkedResult(@Nullable Object result, InterceptorSlot from) {
        return result != null && result.getClass() == boxedReturnType ? result : checkedOtherResult(result, from);
    }

    private @Nullable Object checkedOtherResult(@Nullable Object result, InterceptorSlot from) {
        Class<?> type = returnType;
        if (type == void.class) {
            return null;
        }
        if (!Values.fits(type, boxedReturnType, result)) {
            throw InterceptRules.WRONG_RESULT.misuse(model, type.getTypeName(), from, Values.typeOf(result));
        }
        return result;
    }

    private boolean isSuperCall(AroundClosure rest) {
        Object target = Closures.target(rest, model);
        return target != null && target.getClass() != method.getDeclaringClass() && SUPER_CALLS.isOpen(model, target);
    }

    private RuntimeException wrongArguments(String given, InterceptorSlot from) {
        return InterceptRules.WRONG_ARGUMENTS.misuse(model, given, from);
    }

    private static Stream<Class<? extends Interceptor>> interceptorsOf(Element list) {
        Class<?> home = ReflectedType.reflect(list.home());
        if (home.isAnnotation()) {
            // No object of it is ever constructed, so nothing else judges it at run time.
            Verifier.verify(home);
        }
        InterceptRules.requireUsable(list);
        ClassLoader loader = home.getClassLoader();
        return InterceptCoverage.listedOn(list).stream()
                .map(name ->
                        Reflection.run(() -> Class.forName(name, false, loader)).asSubclass(Interceptor.class));
    }

    private static @Nullable InterceptSite resolve(JoinPoint.StaticPart point) {
        MethodModel method = JoinPoints.methodModel(point);
        return method != null && InterceptCoverage.isIntercepted(method) ? new InterceptSite(method) : null;
    }
}

package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import io.holdfast.call.Invocation;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;

/** Answers {@link Invocation#annotations} for one method. */
final class NearestAnnotations {
    /** Kept for an annotation that only the target's class can supply. It is told from an empty answer by identity. */
    private static final List<?> ASK_THE_TARGET = new ArrayList<>(0);

    private final MethodModel method;
    private final ConcurrentMap<Class<?>, List<?>> ofMethod = new ConcurrentHashMap<>(2);
    private final ClassCache<ConcurrentMap<Class<?>, List<?>>> ofTargets =
            ClassCache.small(type -> new ConcurrentHashMap<>(2));

    NearestAnnotations(MethodModel method) {
        this.method = method;
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Each list is kept under the type of its elements.
    <A extends Annotation> List<A> of(Class<A> type, Class<?> targetType) {
        List<?> found = ofMethod.get(type);
        if (found == null) {
            found = ofMethod.computeIfAbsent(type, unused -> {
                List<A> own = onMethods(type);
                return own.isEmpty() && intercepts(type) ? ASK_THE_TARGET : own;
            });
        }
        if (found == ASK_THE_TARGET) {
            found = ofTargets.get(targetType).computeIfAbsent(type, unused -> onTypes(type, targetType));
        }
        return (List<A>) found;
    }

    private <A extends Annotation> List<A> onMethods(Class<A> type) {
        List<MethodModel> annotated = Stream.concat(Stream.of(method), method.overridden().stream())
                .filter(any -> ReflectedType.reflect(any).getAnnotationsByType(type).length > 0)
                .toList();
        // A class may list an interface before one that extends it, so the first is not always the nearest.
        return annotated.stream()
                .filter(any ->
                        annotated.stream().noneMatch(other -> other.overridden().contains(any)))
                // Where unrelated supertypes each ask for an interceptor, it must learn what both have said.
                .limit(intercepts(type) ? Long.MAX_VALUE : 1)
                .flatMap(any -> Stream.of(ReflectedType.reflect(any).getAnnotationsByType(type)))
                .toList();
    }

    /** A class speaks for every method of its objects, as with {@code @Meta}. An interface speaks for its own. */
    private <A extends Annotation> List<A> onTypes(Class<A> type, Class<?> targetType) {
        List<TypeModel> annotated = InterceptCoverage.supertypesFirst(ReflectedType.of(targetType)).stream()
                .filter(any -> !any.isInterface()
                        || !InterceptCoverage.declarationsIn(any, method).isEmpty())
                .filter(any -> ReflectedType.reflect(any).getDeclaredAnnotationsByType(type).length > 0)
                .toList();
        return annotated.stream()
                .filter(any -> annotated.stream().noneMatch(other -> other != any && other.isA(any.name())))
                .flatMap(any -> Stream.of(ReflectedType.reflect(any).getDeclaredAnnotationsByType(type)))
                .toList();
    }

    private static boolean intercepts(Class<?> annotationType) {
        return ReflectedType.of(annotationType).has(Intercept.class);
    }
}

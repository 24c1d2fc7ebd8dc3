package io.holdfast.init.internal;

import io.holdfast.ViolationException;
import io.holdfast.init.Initializer;
import io.holdfast.internal.joinpoint.AnnotatedNames;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.state.States;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A method that has {@link Initializer} or overrides one that has. */
final class InitializerMethod {
    static final AnnotatedNames NAMES = new AnnotatedNames(method -> method.has(Initializer.class));

    private static final JoinPointCache<InitializerMethod> SITES = new JoinPointCache<>(InitializerMethod::resolve);

    private static final ClassCache<Boolean> ALL_ANNOTATED =
            new ClassCache<>(type -> ReflectedType.of(type).hierarchy().stream()
                    .flatMap(ancestor -> ancestor.methods().stream())
                    .allMatch(method -> method.has(Initializer.class) || !InitRules.isInitializer(method)));

    private final MethodModel method;
    private final boolean repeatable;

    private InitializerMethod(MethodModel method, boolean repeatable) {
        this.method = method;
        this.repeatable = repeatable;
    }

    /** Tells whether a method without an annotation is an initializer. */
    static boolean isAt(JoinPoint.StaticPart point, Object target) {
        return !InitProgress.has(target, InitProgress.SETTLED) && NAMES.mayInclude(point) && SITES.find(point) != null;
    }

    static InitializerMethod at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    /** Starts a call on an object, or on the class if there is none. The caller must {@link #end} it. */
    void begin(@Nullable Object target) {
        InitProgress progress = progressOf(target);
        if (!progress.tryBegin(repeatable, target != null && ALL_ANNOTATED.get(target.getClass()))) {
            throw new ViolationException(method + " is an @Initializer, and initialization "
                    + (progress.isDone() ? "is done already" : "is under way on another thread")
                    + ". Initialize in one place only, or use repeatable = true.");
        }
    }

    void end(@Nullable Object target, boolean returnedNormally) {
        progressOf(target).end(returnedNormally);
    }

    private InitProgress progressOf(@Nullable Object target) {
        return InitProgress.of(States.of(target != null ? target : ReflectedType.reflect(method.owner())));
    }

    private static @Nullable InitializerMethod resolve(JoinPoint.StaticPart point) {
        MethodModel method = JoinPoints.methodModel(point);
        if (method == null) {
            return null;
        }
        AnnotationModel initializer = method.inherited(Initializer.class);
        return initializer == null ? null : new InitializerMethod(method, initializer.flag("repeatable"));
    }
}

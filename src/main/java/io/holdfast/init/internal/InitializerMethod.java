package io.holdfast.init.internal;

import io.holdfast.ViolationException;
import io.holdfast.init.Initializer;
import io.holdfast.internal.joinpoint.AnnotatedNames;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.MethodModel;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A method that has {@link Initializer} or overrides one that has. */
final class InitializerMethod {
    static final AnnotatedNames NAMES = new AnnotatedNames(method -> method.has(Initializer.class));

    private static final JoinPointCache<InitializerMethod> SITES = new JoinPointCache<>(InitializerMethod::resolve);

    private final MethodModel method;
    final boolean repeatable;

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

    /** For a call that would be a second initialization. */
    ViolationException refusal(boolean done) {
        return new ViolationException(method + " is an @Initializer, and initialization "
                + (done ? "is done already" : "is under way on another thread")
                + ". Initialize in one place only, or use repeatable = true.");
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

package io.holdfast.init;

import io.holdfast.ViolationException;
import io.holdfast.internal.AnnotatedNames;
import io.holdfast.internal.JoinPoints;
import io.holdfast.internal.Sites;
import io.holdfast.internal.States;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.ReflectedType;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A method that has {@link Initializer} or overrides one that has. */
final class InitializerMethod {
    static final AnnotatedNames NAMES = new AnnotatedNames(method -> method.has(Initializer.class));

    private static final Sites<InitializerMethod> SITES = new Sites<>(InitializerMethod::resolve);

    private final MethodModel method;
    private final boolean repeatable;

    private InitializerMethod(MethodModel method, boolean repeatable) {
        this.method = method;
        this.repeatable = repeatable;
    }

    static boolean existsAt(JoinPoint.StaticPart point) {
        return NAMES.mayInclude(point) && SITES.find(point) != null;
    }

    static InitializerMethod at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    /** Starts a call on an object, or on the class if there is none. Gives what to end, or null for a nested call. */
    @Nullable
    Progress begin(@Nullable Object target) {
        Progress progress = Progress.of(States.of(target != null ? target : ReflectedType.reflect(method.owner())));
        if (progress.isUnderWayHere()) {
            return null;
        }
        if (!progress.tryBegin(repeatable)) {
            throw new ViolationException(method + " is an @Initializer, and initialization "
                    + (progress.isDone() ? "is done already" : "is under way on another thread")
                    + ". Initialize in one place only, or use repeatable = true.");
        }
        return progress;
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

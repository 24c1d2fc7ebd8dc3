package io.holdfast.init.internal;

import io.holdfast.init.NotInitializedException;
import io.holdfast.init.RequiresInit;
import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.util.Objects;
import java.util.stream.Collectors;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A method that {@link RequiresInit} covers. */
final class RequiresInitMethod {
    private static final JoinPointCache<RequiresInitMethod> SITES = new JoinPointCache<>(point -> {
        MethodModel method = JoinPoints.methodModel(point);
        return method != null && InitRules.requiresInit(method) ? new RequiresInitMethod(method) : null;
    });

    private final MethodModel method;

    /** For a static method, the state of the class that it waits for. */
    private final @Nullable State classState;

    private RequiresInitMethod(MethodModel method) {
        this.method = method;
        this.classState = method.isStatic()
                ? States.of(ReflectedType.reflect(
                        InitRules.initializers(method.owner(), true).get(0).owner()))
                : null;
    }

    static boolean existsAt(JoinPoint.StaticPart point) {
        return SITES.find(point) != null;
    }

    static void admit(JoinPoint.StaticPart point, Object target) {
        RequiresInitMethod waiting = SITES.find(point);
        if (waiting != null) {
            waiting.admit(States.of(target), ReflectedType.of(target.getClass()));
        }
    }

    static void admitStatic(JoinPoint.StaticPart point) {
        RequiresInitMethod waiting = SITES.get(point);
        waiting.admit(Objects.requireNonNull(waiting.classState), waiting.method.owner());
    }

    private void admit(State state, TypeModel type) {
        if (!state.has(InitProgress.DONE) && !InitProgress.of(state).isUnderWayHere()) {
            HiddenInput.keepNothing();
            throw tooEarly(InitProgress.of(state), type);
        }
    }

    private NotInitializedException tooEarly(InitProgress progress, TypeModel type) {
        boolean elsewhere = progress.isUnderWay() || progress.isDone();
        String initializers = InitRules.initializers(type, method.isStatic()).stream()
                .map(MethodModel::toString)
                .collect(Collectors.joining(" or "));
        return new NotInitializedException(method + " is @RequiresInit and was called "
                + (elsewhere
                        ? "while another thread was initializing. Wait until " + initializers + " has returned."
                        : "before initialization. Call " + initializers + " first."));
    }
}

package io.holdfast.init.internal;

import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.state.States;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The entry points for the advice of {@code InitAspect}. They use the weaver's facts where there are any, and otherwise
 * ask {@link InitializerMethod} and {@link RequiresInitMethod}. A target is null for a static method.
 */
public final class InitCalls {
    private InitCalls() {}

    public static void learn(JoinPoint.StaticPart classInitialization) {
        if (!KnownPoint.hasFacts(classInitialization)) {
            InitializerMethod.NAMES.learn(classInitialization);
        }
    }

    /** Tells whether a method without an annotation is an initializer. */
    public static boolean isInitializer(JoinPoint.StaticPart point, Object target) {
        return KnownPoint.hasFacts(point)
                ? KnownPoint.has(point, InitFacts.INITIALIZER)
                : InitializerMethod.isAt(point, target);
    }

    /**
     * A quick test for an initialized object. It gives false for one without a hidden field, such as an enum constant,
     * so false must be confirmed.
     */
    public static boolean isDone(Object target) {
        return InitProgress.has(target, InitProgress.DONE);
    }

    /** Tells whether a method without an annotation needs {@link #admit}. No method of an initialized object does. */
    public static boolean mayHaveToWait(JoinPoint.StaticPart point, Object target) {
        return !KnownPoint.lacks(point, InitFacts.REQUIRES_INIT)
                && !isDone(target)
                && (KnownPoint.hasFacts(point) || RequiresInitMethod.existsAt(point));
    }

    /** Lets a call through that comes from the initializing thread, or after initialization, and refuses any other. */
    public static void admit(JoinPoint.StaticPart point, Object target) {
        if (!InitProgress.isUnderWayHere(target)) {
            RequiresInitMethod.admit(point, target);
        }
    }

    /** Starts the call of an initializer, which the caller must {@link #end}, or refuses it. */
    public static void begin(JoinPoint.StaticPart point, @Nullable Object target) {
        boolean repeatable = KnownPoint.hasFacts(point)
                ? KnownPoint.has(point, InitFacts.REPEATABLE)
                : InitializerMethod.at(point).repeatable;
        ClassFacts facts = target == null ? null : ClassFacts.of(target, KnownClass.at(point));
        if (target != null && facts != null && InitTransition.begin(target, facts)) {
            return;
        }
        InitProgress progress = progressOf(point, target);
        if (!progress.tryBegin(repeatable, facts != null && facts.has(InitFacts.INITIALIZERS_ANNOTATED))) {
            throw InitializerMethod.at(point).refusal(progress.isDone());
        }
    }

    public static void end(JoinPoint.StaticPart point, @Nullable Object target, boolean returnedNormally) {
        if (target == null
                || !InitTransition.end(target, ClassFacts.of(target, KnownClass.at(point)), returnedNormally)) {
            progressOf(point, target).end(returnedNormally);
        }
    }

    private static InitProgress progressOf(JoinPoint.StaticPart point, @Nullable Object target) {
        return InitProgress.of(States.of(target != null ? target : JoinPoints.within(point)));
    }
}

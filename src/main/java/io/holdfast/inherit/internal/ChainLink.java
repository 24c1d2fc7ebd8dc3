package io.holdfast.inherit.internal;

import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.SuperNotCalledException;
import io.holdfast.internal.joinpoint.AnnotatedNames;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A method that has {@link CallSuper} or overrides one that has, and the super calls that are required of it. */
final class ChainLink {
    private static final AnnotatedNames NAMES = new AnnotatedNames(method -> method.has(CallSuper.class));
    private static final AnnotatedNames AUTO_NAMES =
            new AnnotatedNames(method -> method.has(CallSuper.class) && CallSuperRules.isAuto(method));

    private static final JoinPointCache<ChainLink> SITES = new JoinPointCache<>(point -> {
        MethodModel method = JoinPoints.methodModel(point);
        return method != null && CallSuperRules.isRuled(method) ? new ChainLink(method) : null;
    });

    final int nameHash;

    private final MethodModel method;
    private final MethodModel[] overridden;
    private final MethodModel[] required;

    /** By the index in {@link #required}: how to make the call, or null if it is not made automatically. */
    private final @Nullable MethodHandle[] automatic;

    private final boolean anyAutomatic;

    /**
     * The join point of the first required method, once it has been seen. It only saves a look-up, so a race is
     * harmless.
     */
    JoinPoint.@Nullable StaticPart firstRequiredPoint;

    private ChainLink(MethodModel method) {
        List<MethodModel> superMethods = CallSuperRules.requiredSuperCalls(method);
        this.method = method;
        this.nameHash = AnnotatedNames.index(method.name());
        this.overridden = method.overridden().toArray(MethodModel[]::new);
        this.required = superMethods.toArray(MethodModel[]::new);
        this.anyAutomatic = superMethods.stream().anyMatch(CallSuperRules::isAuto);
        this.automatic = new MethodHandle[required.length];
        for (int i = 0; i < required.length; i++) {
            if (CallSuperRules.isAuto(required[i])) {
                automatic[i] = Reflection.exactly(ReflectedType.reflect(required[i]));
            }
        }
    }

    static void learn(JoinPoint.StaticPart classInitialization) {
        NAMES.learn(classInitialization);
        AUTO_NAMES.learn(classInitialization);
    }

    static boolean mayExistAt(JoinPoint.StaticPart point) {
        return NAMES.mayInclude(point);
    }

    static @Nullable ChainLink find(JoinPoint.StaticPart point) {
        return mayExistAt(point) ? SITES.find(point) : null;
    }

    /** Gives null unless the method must make a super call. */
    static @Nullable ChainLink withRequiredCallsAt(JoinPoint.StaticPart point) {
        ChainLink link = SITES.find(point);
        return link != null && link.required.length > 0 ? link : null;
    }

    static boolean needsArgumentsAt(JoinPoint.StaticPart point) {
        ChainLink link = AUTO_NAMES.mayInclude(point) ? SITES.find(point) : null;
        return link != null && link.anyAutomatic;
    }

    int requiredCount() {
        return required.length;
    }

    boolean overrides(ChainLink other) {
        return indexIn(overridden, other.method) >= 0;
    }

    /** The index of that method among those that this one must call, or -1. */
    int indexOfRequired(ChainLink other) {
        return indexIn(required, other.method);
    }

    /**
     * Deals with a required super call that the override left out: makes it if it is automatic, and otherwise throws.
     */
    void makeUpFor(int index, Object target, @Nullable Object[] arguments) {
        MethodHandle superMethod = automatic[index];
        if (superMethod == null) {
            throw new SuperNotCalledException(method + " returned without calling " + required[index]
                    + ", as @CallSuper demands. Make that super call on every path that returns normally.");
        }
        try {
            superMethod.invoke(target, arguments);
        } catch (Throwable fromSuperMethod) {
            throw Throwables.rethrow(fromSuperMethod);
        }
    }

    private static int indexIn(MethodModel[] methods, MethodModel method) {
        int index = methods.length - 1;
        while (index >= 0 && methods[index] != method) {
            index--;
        }
        return index;
    }
}

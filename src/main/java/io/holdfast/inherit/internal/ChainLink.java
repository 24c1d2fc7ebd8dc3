package io.holdfast.inherit.internal;

import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.SuperNotCalledException;
import io.holdfast.internal.joinpoint.AnnotatedNames;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A method that has {@link CallSuper} or overrides one that has, and the super calls that it owes. */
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
    private final MethodModel[] owed;

    /** By the index in {@link #owed}: how to make the call, or null if it is not made automatically. */
    private final @Nullable MethodHandle[] automatic;

    private final boolean anyAutomatic;

    /** The join point of the first owed method, once it has been seen. A thread that misses it only looks it up. */
    JoinPoint.@Nullable StaticPart firstOwedPoint;

    private ChainLink(MethodModel method) {
        List<MethodModel> superMethods = CallSuperRules.owedBy(method);
        this.method = method;
        this.nameHash = AnnotatedNames.index(method.name());
        this.overridden = method.overridden().toArray(MethodModel[]::new);
        this.owed = superMethods.toArray(MethodModel[]::new);
        this.anyAutomatic = superMethods.stream().anyMatch(CallSuperRules::isAuto);
        this.automatic = new MethodHandle[owed.length];
        for (int i = 0; i < owed.length; i++) {
            if (CallSuperRules.isAuto(owed[i])) {
                automatic[i] = Reflection.exactly(ReflectedType.reflect(owed[i]));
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

    /** Null where the method owes no super call. */
    static @Nullable ChainLink owingAt(JoinPoint.StaticPart point) {
        ChainLink link = SITES.find(point);
        return link != null && link.owed.length > 0 ? link : null;
    }

    static boolean needsArgumentsAt(JoinPoint.StaticPart point) {
        ChainLink link = AUTO_NAMES.mayInclude(point) ? SITES.find(point) : null;
        return link != null && link.anyAutomatic;
    }

    int owedCount() {
        return owed.length;
    }

    boolean overrides(ChainLink other) {
        return indexIn(overridden, other.method) >= 0;
    }

    /** Which of the owed calls a call to that method is, or -1. */
    int indexOfOwed(ChainLink other) {
        return indexIn(owed, other.method);
    }

    /** Makes an owed call that the override left out, or throws if that was the override's duty. */
    void makeUpFor(int index, Object target, @Nullable Object[] arguments) {
        MethodHandle superMethod = automatic[index];
        if (superMethod == null) {
            throw new SuperNotCalledException(method + " returned without calling " + owed[index] + ", as @CallSuper"
                    + " demands. Make that super call on every path that returns normally.");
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

package io.holdfast.internal.joinpoint;

import io.holdfast.internal.Woven;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.MethodSearch;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.rule.CoreRules;
import java.lang.reflect.Field;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/** Reads what a join point stands for. All but {@link #within} use reflection, so keep their results in {@link JoinPointCache}. */
public final class JoinPoints {
    private JoinPoints() {}

    /** The class whose code holds the join point. */
    public static Class<?> within(JoinPoint.@Nullable StaticPart point) {
        return point instanceof KnownPoint known ? known.within().type() : withinByAjc(point);
    }

    private static Class<?> withinByAjc(JoinPoint.@Nullable StaticPart point) {
        if (point == null) {
            // The weaver fills a class's join points in its static initializer, which runs after its superclass's.
            throw CoreRules.USED_BEFORE_CLASS_INIT.misuse(Names.of(firstCallerOutsideHoldfast()));
        }
        return point.getSourceLocation().getWithinType();
    }

    /** The field that a get or set join point uses. */
    public static Field field(JoinPoint.StaticPart point) {
        return Reflection.field(declaringType(point), simpleName(point));
    }

    /** The class that declares the member. */
    private static Class<?> declaringType(JoinPoint.StaticPart point) {
        return point instanceof KnownPoint known
                ? known.declaringType()
                : point.getSignature().getDeclaringType();
    }

    /** The member's name alone. */
    public static String simpleName(JoinPoint.StaticPart point) {
        return point instanceof KnownPoint known
                ? known.name()
                : point.getSignature().getName();
    }

    /** The method that an execution join point runs, or null if it is not one that the user wrote. */
    public static @Nullable MethodModel methodModel(JoinPoint.StaticPart point) {
        return MethodSearch.find((MethodSignature) point.getSignature());
    }

    /** The member's name, as messages give it. */
    public static String name(JoinPoint.StaticPart point) {
        Signature signature = point.getSignature();
        if (!(signature instanceof MethodSignature)) {
            return Names.of(field(point));
        }
        MethodModel method = methodModel(point);
        return method != null ? method.toString() : Names.method(signature.getDeclaringTypeName(), signature.getName());
    }

    /** The nearest woven class on the stack, which holds the join point whose advice is running. */
    public static Class<?> firstCallerOutsideHoldfast() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type ->
                                !type.isHidden() && ReflectedType.of(type).has(Woven.class))
                        .findFirst())
                .orElse(Object.class);
    }
}

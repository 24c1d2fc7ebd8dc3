package io.holdfast.internal.joinpoint;

import io.holdfast.MisuseException;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.loaded.MethodSearch;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.loaded.ShrunkClasses;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.Rules;
import io.holdfast.internal.verify.OutdatedWeaving;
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
        return point instanceof KnownPoint known
                ? known.within().type()
                : ready(point).getSourceLocation().getWithinType();
    }

    /**
     * Refuses a join point that does not exist yet. A class fills its join points in its static initializer, and a
     * supertype's initializer runs before that. Whatever reads a join point has to come through here.
     */
    public static JoinPoint.StaticPart ready(JoinPoint.@Nullable StaticPart point) {
        if (point == null) {
            throw CoreRules.USED_BEFORE_CLASS_INIT.misuse(Names.of(firstCallerOutsideHoldfast()));
        }
        return point;
    }

    /** The field that a get or set join point uses. */
    public static Field field(JoinPoint.StaticPart point) {
        return Reflection.field(declaringType(point), simpleName(point));
    }

    /** As {@link #field}, and refuses advice that is left over from a rule that another class's field has lost. */
    public static Field advisedField(JoinPoint.StaticPart point, Rules rules) {
        return advisedField(point, rules, declaringType(point));
    }

    /** The same, for a rule that depends on the class of the object. */
    public static Field advisedField(JoinPoint.StaticPart point, Rules rules, Class<?> ofObject) {
        Field field = field(point);
        FieldModel model = field.getDeclaringClass() == within(point) ? null : ReflectedType.model(field);
        boolean write = point.getKind().equals(JoinPoint.FIELD_SET);
        if (model != null && !rules.mayAdvise(model, write, ReflectedType.of(ofObject))) {
            throw outdated(point);
        }
        return field;
    }

    /** The same without reflection on annotations, for a rule whose fields have one of these facts. */
    public static Field advisedField(JoinPoint.StaticPart point, long facts) {
        Field field = field(point);
        if (field.getDeclaringClass() != within(point) && (ClassFacts.of(field) & facts) == 0) {
            throw outdated(point);
        }
        return field;
    }

    /** The refusal of a use that was woven when its field had other rules. */
    public static MisuseException outdated(JoinPoint.StaticPart use) {
        return new MisuseException(OutdatedWeaving.messageFor(within(use).getName(), name(use)));
    }

    /** The class that declares the member. */
    private static Class<?> declaringType(JoinPoint.StaticPart point) {
        return point instanceof KnownPoint known
                ? known.declaringType()
                : ShrunkClasses.declaringType(ready(point).getSignature());
    }

    /** The member's name alone. */
    public static String simpleName(JoinPoint.StaticPart point) {
        return point instanceof KnownPoint known
                ? known.name()
                : ready(point).getSignature().getName();
    }

    /** The method that an execution join point runs, or null if it is not one that the user wrote. */
    public static @Nullable MethodModel methodModel(JoinPoint.StaticPart point) {
        MethodSignature signature = (MethodSignature) ready(point).getSignature();
        MethodModel method = MethodSearch.find(signature);
        ShrunkClasses.admit(within(point), signature, method);
        return method;
    }

    /** The member's name, as messages give it. */
    public static String name(JoinPoint.StaticPart point) {
        Signature signature = ready(point).getSignature();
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
                                !type.isHidden() && ReflectedType.of(type).isWoven())
                        .findFirst())
                .orElse(Object.class);
    }
}

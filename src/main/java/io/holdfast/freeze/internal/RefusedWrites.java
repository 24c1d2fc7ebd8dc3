package io.holdfast.freeze.internal;

import io.holdfast.freeze.FrozenException;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Field;
import org.aspectj.lang.JoinPoint;

/** The exceptions for a write to a frozen object. */
public final class RefusedWrites {
    private RefusedWrites() {}

    /** Refuses a write to a frozen object. */
    @SuppressWarnings("DoNotCallSuggester") // Advice calls it.
    public static void refuse(Object target, JoinPoint.StaticPart write) {
        throw refusal(target, write);
    }

    /** As {@link #refuse}, in a method that could fill the field. */
    @SuppressWarnings("DoNotCallSuggester") // Advice calls it.
    public static void refuseInGetter(Object target, JoinPoint.StaticPart write) {
        throw refusalInGetter(target, write);
    }

    static FrozenException refusal(Object target, JoinPoint.StaticPart write) {
        return refusal(target, Names.of(JoinPoints.advisedField(write, new FreezeRules(), target.getClass())));
    }

    /** For a method that could fill the field, if that were {@link LazyInit}. */
    private static FrozenException refusalInGetter(Object target, JoinPoint.StaticPart write) {
        Field field = JoinPoints.advisedField(write, new FreezeRules(), target.getClass());
        FieldModel model = ReflectedType.model(field);
        if (model != null && !model.isFinal() && FreezeRules.isLazy(model)) {
            // A getter that was woven against this version of the field would have the advice that fills it.
            throw JoinPoints.outdated(write);
        }
        FieldInfo info = ClassShape.of(target.getClass()).infoOf(field);
        return info != null && LazyField.isDefault(info, info.held(target))
                ? new FrozenException(Names.of(field) + " cannot be written: the object is frozen. If this method fills"
                        + " the field on first use, mark the field or its class @LazyInit.")
                : refusal(target, write);
    }

    static FrozenException refusal(Object target, String field) {
        return new FrozenException(
                ClassShape.of(target.getClass()).immutable
                        ? field + " cannot be written: the object is @Immutable and its construction is over. Construct"
                                + " a new one, or mark the field @Mutable."
                        : field + " cannot be written: the object is frozen. Write before freeze(), change a copy from"
                                + " Copies.thawed, or mark the field @Mutable.");
    }
}

package io.holdfast.hook.internal;

import io.holdfast.Property;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.Generics;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.property.ReflectedProperty;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Values;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.FieldSignature;
import org.jspecify.annotations.Nullable;

/** A place where a property is read or written: an accessor's body, or one use of a public field. */
public final class HookSite {
    private static final JoinPointCache<HookSite> SITES = new JoinPointCache<>(
            point -> point.getSignature() instanceof FieldSignature ? ofField(point) : ofMethod(point));

    final Property property;

    /** An exempt override still counts as the access, so that its super call fires no hook either. */
    final boolean exempt;

    private final @Nullable MethodModel method;
    private final Class<?> boxedType;
    private final Class<?> returnType;

    /** Set where the property's type is a type variable of its class, which a subclass may bind. */
    private final @Nullable ClassCache<Class<?>> boundTypes;

    private HookSite(
            Property property, Type declared, boolean exempt, @Nullable MethodModel method, Class<?> returnType) {
        this.boundTypes = declared instanceof TypeVariable<?> variable
                        && variable.getGenericDeclaration().equals(property.declaringType())
                ? ClassCache.small(targetType -> new Generics(targetType).erase(declared))
                : null;
        this.property = property;
        this.exempt = exempt;
        this.method = method;
        this.boxedType = Values.boxed(property.type());
        this.returnType = returnType;
    }

    public static boolean existsAt(JoinPoint.StaticPart point) {
        return SITES.find(point) != null;
    }

    static @Nullable HookSite find(JoinPoint.StaticPart point) {
        return SITES.find(point);
    }

    boolean overrides(HookSite other) {
        return method != null && other.method != null && method.overridden().contains(other.method);
    }

    /** Returns a value from the hook, if the property can hold it. */
    @Nullable
    Object checked(Object target, @Nullable Object value, String hookMethod) {
        return value != null && value.getClass() == boxedType && boundTypes == null
                ? value
                : checkedOther(target, value, hookMethod);
    }

    private @Nullable Object checkedOther(Object target, @Nullable Object value, String hookMethod) {
        Class<?> bound = boundTypes == null ? null : boundTypes.get(target.getClass());
        Class<?> type = bound != null ? bound : property.type();
        if (!Values.fits(type, bound != null ? bound : boxedType, value)) {
            throw HookRules.WRONG_TYPE.misuse(property, type.getTypeName(), hookMethod, Values.typeOf(value));
        }
        return value;
    }

    @Nullable
    Object resultOfSkippedWrite(Object target) {
        return returnType.isInstance(target) ? target : Values.defaultOf(returnType);
    }

    private static @Nullable HookSite ofMethod(JoinPoint.StaticPart point) {
        MethodModel method = JoinPoints.methodModel(point);
        Accessor accessor = method == null ? null : HookRules.accessor(method);
        if (accessor == null) {
            return null;
        }
        boolean exempt = HookRules.isExempt(accessor);
        if (exempt && accessor.method().overridden().isEmpty()) {
            return null;
        }
        Method reflected = ReflectedType.reflect(accessor.method());
        Type declared = accessor.isGetter()
                ? reflected.getGenericReturnType()
                : reflected.getGenericParameterTypes()[0];
        return new HookSite(ReflectedProperty.of(accessor), declared, exempt, method, reflected.getReturnType());
    }

    private static @Nullable HookSite ofField(JoinPoint.StaticPart point) {
        Field field = JoinPoints.advisedField(point, new HookRules());
        boolean hooked = ReflectedType.model(field) != null
                && HookRules.isOutside(
                        ReflectedType.of(JoinPoints.within(point)), ReflectedType.of(field.getDeclaringClass()));
        return hooked ? of(field) : null;
    }

    static HookSite of(Field field) {
        return new HookSite(ReflectedProperty.of(field), field.getGenericType(), false, null, void.class);
    }
}

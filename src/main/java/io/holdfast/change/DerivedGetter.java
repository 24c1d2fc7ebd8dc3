package io.holdfast.change;

import io.holdfast.internal.Access;
import io.holdfast.internal.Throwables;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@link Derived} property of a class. */
final class DerivedGetter {
    private static final ClassValue<List<DerivedGetter>> OF_CLASS = new ClassValue<>() {
        @Override
        protected List<DerivedGetter> computeValue(Class<?> beanClass) {
            TypeModel type = ReflectedType.of(beanClass);
            // An override that repeats the annotation is still one property.
            Map<MethodModel, DerivedGetter> byImplementation = new LinkedHashMap<>();
            for (MethodModel method : ChangeRules.derivedGetters(type)) {
                byImplementation.putIfAbsent(type.implementationOf(method), new DerivedGetter(method));
            }
            return List.copyOf(byImplementation.values());
        }
    };

    final String property;
    private final Method method;

    private DerivedGetter(MethodModel model) {
        this.property = ChangeRules.propertyName(model);
        this.method = Access.open(ReflectedType.reflect(model));
    }

    static List<DerivedGetter> of(Class<?> beanClass) {
        return OF_CLASS.get(beanClass);
    }

    /** The result, or {@link Readings#FAILED}. */
    @Nullable
    Object reading(Object bean) {
        try {
            return method.invoke(bean);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            return Readings.FAILED;
        } catch (IllegalAccessException e) {
            throw Throwables.rethrow(e);
        }
    }
}

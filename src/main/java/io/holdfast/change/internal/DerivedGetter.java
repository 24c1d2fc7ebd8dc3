package io.holdfast.change.internal;

import io.holdfast.change.Derived;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@link Derived} property of a class. */
final class DerivedGetter {
    private static final ClassCache<List<DerivedGetter>> OF_CLASS = new ClassCache<>(DerivedGetter::findAll);

    final String property;
    final MethodModel model;

    private final Method method;
    private final boolean nearWatchedFields;

    private DerivedGetter(MethodModel model, Class<?> beanClass) {
        this.model = model;
        this.nearWatchedFields = Callbacks.watchesFields(beanClass);
        this.property = ChangeRules.propertyName(model);
        this.method = Reflection.open(ReflectedType.reflect(model));
    }

    static List<DerivedGetter> of(Class<?> beanClass) {
        return OF_CLASS.get(beanClass);
    }

    /** The result, or {@link Readings#FAILED}. */
    @Nullable
    Object reading(Object bean) {
        try {
            Object result = method.invoke(bean);
            // A live view would change with the collection, and always be equal to its earlier self.
            return nearWatchedFields && result != null && CollectionState.isLive(result)
                    ? CollectionState.of(result)
                    : result;
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            return Readings.FAILED;
        } catch (IllegalAccessException e) {
            throw Throwables.rethrow(e);
        }
    }

    private static List<DerivedGetter> findAll(Class<?> beanClass) {
        TypeModel type = ReflectedType.of(beanClass);
        // An override that repeats the annotation is still one property.
        Map<MethodModel, DerivedGetter> byImplementation = new LinkedHashMap<>();
        for (MethodModel method : ChangeRules.derivedGetters(type)) {
            byImplementation.putIfAbsent(type.implementationOf(method), new DerivedGetter(method, beanClass));
        }
        return List.copyOf(byImplementation.values());
    }
}

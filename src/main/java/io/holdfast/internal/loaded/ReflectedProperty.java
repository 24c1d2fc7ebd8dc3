package io.holdfast.internal.loaded;

import io.holdfast.Property;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@link Property} behind a field or an accessor. */
public final class ReflectedProperty implements Property {
    private final String name;
    private final Class<?> type;
    private final Class<?> declaringType;
    private final List<AnnotatedElement> annotated;

    private ReflectedProperty(String name, Class<?> type, Class<?> declaringType, List<AnnotatedElement> annotated) {
        this.name = name;
        this.type = type;
        this.declaringType = declaringType;
        this.annotated = annotated;
    }

    /** The property that a field holds. */
    public static Property of(Field field) {
        return of(field, field.getName());
    }

    /** The property that a field holds, under the path by which another object reaches it. */
    public static Property of(Field field, String path) {
        return new ReflectedProperty(path, field.getType(), field.getDeclaringClass(), List.of(field));
    }

    /** The property that an accessor of a loaded class reads or writes. */
    public static Property of(Accessor accessor) {
        Method method = ReflectedType.reflect(accessor.method());
        List<AnnotatedElement> annotated = new ArrayList<>();
        annotated.add(method);
        for (MethodModel overridden : accessor.method().overridden()) {
            annotated.add(ReflectedType.reflect(overridden));
        }
        FieldModel field = accessor.field();
        if (field != null) {
            annotated.add(ReflectedType.reflect(field));
        }
        Class<?> type = accessor.isGetter() ? method.getReturnType() : method.getParameterTypes()[0];
        return new ReflectedProperty(accessor.property(), type, method.getDeclaringClass(), List.copyOf(annotated));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public Class<?> declaringType() {
        return declaringType;
    }

    @Override
    public <A extends Annotation> Optional<A> annotation(Class<A> annotationType) {
        for (AnnotatedElement element : annotated) {
            A annotation = element.getAnnotation(annotationType);
            if (annotation != null) {
                return Optional.of(annotation);
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReflectedProperty that && name.equals(that.name) && declaringType == that.declaringType;
    }

    @Override
    public int hashCode() {
        return 31 * declaringType.hashCode() + name.hashCode();
    }

    @Override
    public String toString() {
        return Names.of(declaringType) + "." + name;
    }
}

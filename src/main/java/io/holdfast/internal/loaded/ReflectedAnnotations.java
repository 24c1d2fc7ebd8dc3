package io.holdfast.internal.loaded;

import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.reflect.Reflection;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns loaded annotations into models. */
public final class ReflectedAnnotations {
    private ReflectedAnnotations() {}

    public static List<AnnotationModel> of(AnnotatedElement element) {
        return Arrays.stream(element.getDeclaredAnnotations())
                .map(ReflectedAnnotations::model)
                .toList();
    }

    private static AnnotationModel model(Annotation annotation) {
        Class<?> type = annotation.annotationType();
        Map<String, Object> values = new HashMap<>();
        if (AnnotationModel.keepsValues(type.getName())) {
            for (Method element : type.getDeclaredMethods()) {
                if (!element.isSynthetic() && element.trySetAccessible()) {
                    values.put(element.getName(), plain(Reflection.run(() -> element.invoke(annotation))));
                }
            }
        }
        return new AnnotationModel(type.getName(), Map.copyOf(values));
    }

    private static Object plain(Object value) {
        if (value instanceof Class<?> type) {
            return type.getTypeName();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Annotation nested) {
            return model(nested);
        }
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> plain(Array.get(value, i)))
                    .toList();
        }
        return value;
    }
}

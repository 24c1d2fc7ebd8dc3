package io.holdfast.internal.model;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;

/**
 * An annotation as data.
 *
 * @param type the annotation's binary name
 * @param values its elements: boxes and strings as they are, classes and enum constants by name, arrays as lists and
 *     annotations as models. Defaults may be missing, and so may all values of an annotation that is not
 *     {@linkplain #keepsValues Holdfast's}.
 */
public record AnnotationModel(String type, Map<String, Object> values) {
    /** Tells whether the rules can need the values of an annotation of this type. */
    public static boolean keepsValues(String type) {
        return Names.isHoldfast(type)
                || type.equals(Retention.class.getName())
                || type.equals(Target.class.getName())
                || type.equals(Repeatable.class.getName());
    }

    /** A single value, or the default, which the caller repeats because a class file does not. */
    public <T> T value(String element, Class<T> type, T byDefault) {
        return type.cast(values.getOrDefault(element, byDefault));
    }

    /** A boolean element whose default is false. */
    public boolean flag(String element) {
        return value(element, Boolean.class, false);
    }

    /** An array element whose default, if it has one, is empty. */
    public <T> List<T> list(String element, Class<T> type) {
        return ((List<?>) values.getOrDefault(element, List.of()))
                .stream().map(type::cast).toList();
    }
}

package io.holdfast;

import java.lang.annotation.Annotation;
import java.util.Optional;

/** Describes a property. Two are equal when they have the same name and declaring type. */
public interface Property {
    /** The JavaBeans name, such as {@code total} for {@code getTotal()} and {@code URL} for {@code getURL()}. */
    String name();

    /** The erased type: what the getter returns, the setter takes or the field holds. */
    Class<?> type();

    /** The class or interface that declares the accessor or field in use. */
    Class<?> declaringType();

    /** Finds an annotation on the accessor in use, then on the methods that it overrides, then on the field. */
    <A extends Annotation> Optional<A> annotation(Class<A> type);
}

package io.holdfast;

import java.lang.annotation.Annotation;
import java.util.Optional;

/**
 * Describes a property of an object: the one that a hook is called for, or the field that a
 * {@link io.holdfast.change.Change} is about. Two properties are equal when they have the same name and declaring type.
 *
 * <pre>{@code
 * class Address implements Tracked {
 *     String city = "York";
 * }
 *
 * Address address = new Address();
 * address.city = "Leeds";
 * Property property = address.changes().get(0).property();
 * property.name(); // => city
 * property.type(); // => class java.lang.String
 * }</pre>
 */
public interface Property {
    /** The JavaBeans name, such as {@code total} for {@code getTotal()} and {@code URL} for {@code getURL()}. */
    String name();

    /** The erased type: what the getter returns, the setter takes or the field holds. */
    Class<?> type();

    /** The class or interface that declares the getter, setter or field through which the property is accessed. */
    Class<?> declaringType();

    /**
     * Finds an annotation of the property. It looks first on the getter or setter that was called, then on the methods
     * that this accessor overrides, and then on the field.
     */
    <A extends Annotation> Optional<A> annotation(Class<A> type);
}

package io.holdfast;

import java.lang.annotation.Annotation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
 * property.set(address, "Hull");
 * property.get(address); // => Hull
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

    /**
     * Reads the property of an object, through its getter if it has one, and else from its field. Every rule holds as for
     * a read in woven code, and the getter's exceptions pass unchanged. A primitive is boxed.
     *
     * @param target an instance of {@link #declaringType()}. If the name is a path such as {@code address.city}, it is
     *     instead the object at the start of the path: the one whose {@code changes()} listed the property, or another
     *     like it.
     * @throws MisuseException if the target is of another class, or the property has neither a getter nor a field
     * @throws ViolationException if the target has no child where the path leads
     * @throws UnsupportedOperationException if this property is not one of Holdfast's, and does not override the method
     */
    default @Nullable Object get(Object target) {
        throw new UnsupportedOperationException(getClass().getName() + " does not override Property.get.");
    }

    /**
     * Writes the property of an object, through its setter if it has one, and else to its field. Every rule holds as for a
     * write in woven code, so the write may be refused, is tracked and fires events. The setter's exceptions pass unchanged.
     *
     * @param target as for {@link #get}
     * @param value of the property's {@link #type()}. Numbers are not widened, so a {@code long} needs a {@code Long}.
     * @throws MisuseException if the target is of another class, the value is of another type, or the property has neither
     *     a setter nor a field that can be assigned
     * @throws ViolationException if a rule refuses the write, or the target has no child where the path leads
     * @throws UnsupportedOperationException if this property is not one of Holdfast's, and does not override the method
     */
    default void set(Object target, @Nullable Object value) {
        throw new UnsupportedOperationException(getClass().getName() + " does not override Property.set.");
    }
}

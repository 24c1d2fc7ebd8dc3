package io.holdfast.freeze.internal;

import io.holdfast.internal.reflect.ClassCache;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;

/**
 * Knows Hibernate's collections and JPA's annotations, by name.
 *
 * <p>An entity's field must keep the collection that Hibernate put there. Hibernate takes any other for a replacement, and
 * deletes and inserts the rows again, or fails the flush.
 */
public final class HibernateTypes {
    private static final ClassCache<Boolean> COLLECTIONS =
            new ClassCache<>(type -> type.getName().startsWith("org.hibernate.collection.spi.Persistent"));

    private HibernateTypes() {}

    public static boolean isCollection(Object value) {
        return COLLECTIONS.get(value.getClass());
    }

    /** Tells whether a class or field has a JPA annotation. {@code FreezeAspect} picks such fields in the same way. */
    static boolean isMapped(AnnotatedElement element) {
        return Arrays.stream(element.getDeclaredAnnotations())
                .anyMatch(it -> it.annotationType().getPackageName().equals("jakarta.persistence"));
    }
}

package io.holdfast.freeze;

import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;

/**
 * Knows Hibernate's collections and JPA's annotations, by name.
 *
 * <p>An entity's field must keep the collection that Hibernate put there. Hibernate takes any other for a replacement, and
 * deletes and inserts the rows again, or fails the flush.
 */
final class Hibernate {
    private static final ClassValue<Boolean> COLLECTIONS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.getName().startsWith("org.hibernate.collection.spi.Persistent");
        }
    };

    private Hibernate() {}

    static boolean isCollection(Object value) {
        return COLLECTIONS.get(value.getClass());
    }

    /** Tells whether a class or field has a JPA annotation. {@code FreezeAspect} picks such fields in the same way. */
    static boolean isMapped(AnnotatedElement element) {
        return Arrays.stream(element.getDeclaredAnnotations())
                .anyMatch(it -> it.annotationType().getPackageName().equals("jakarta.persistence"));
    }
}

package io.holdfast.freeze.internal;

import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.reflect.Reflection;
import java.util.Set;

/**
 * Knows, by name, which fields Hibernate manages.
 *
 * <p>An entity's field must keep the collection that Hibernate put there. Hibernate takes any other for a replacement, and
 * deletes and inserts the rows again, or fails the flush.
 */
final class HibernateTypes {
    private static final Set<String> JPA_PACKAGES = Set.of("jakarta.persistence", "javax.persistence");

    private HibernateTypes() {}

    /** Tells whether one of Hibernate's collections is of Hibernate 5 and has no session that could miss it. */
    static boolean isDetachedInHibernate5(Object collection) {
        Class<?> type = collection.getClass();
        return type.getName().startsWith(HibernateObjects.HIBERNATE_5_PREFIX)
                && Reflection.run(() -> type.getMethod("getSession").invoke(collection) == null);
    }

    static boolean isMapped(Class<?> type) {
        return isMapped(ReflectedType.of(type));
    }

    /**
     * Tells whether a class or a field has a JPA annotation. {@code FreezeAspect} picks such fields in the same way.
     */
    static boolean isMapped(Element element) {
        return element.annotations().stream()
                .map(AnnotationModel::type)
                .anyMatch(name -> JPA_PACKAGES.contains(name.substring(0, Math.max(0, name.lastIndexOf('.')))));
    }
}

package io.holdfast.internal.collection;

import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import org.jspecify.annotations.Nullable;

/** Knows Hibernate's collections and lazy proxies, by name. */
public final class HibernateObjects {
    /** How the names of Hibernate 5's collections start. */
    public static final String HIBERNATE_5_PREFIX = "org.hibernate.collection.internal.Persistent";

    private static final String PREFIX = "org.hibernate.collection.spi.Persistent";

    private static final ClassCache<Boolean> COLLECTIONS = new ClassCache<>(
            type -> type.getName().startsWith(PREFIX) || type.getName().startsWith(HIBERNATE_5_PREFIX));

    private static final ClassCache<Boolean> PROXIES =
            new ClassCache<>(type -> type.getName().contains("$HibernateProxy"));

    private HibernateObjects() {}

    public static boolean isCollection(Class<?> type) {
        return COLLECTIONS.get(type);
    }

    public static boolean isPersistentCollection(@Nullable Object value) {
        return value != null && isCollection(value.getClass());
    }

    /** Tells whether this is a lazy collection or entity, so that looking inside it would run a query. */
    public static boolean isUnloaded(Object value) {
        if (isCollection(value.getClass())) {
            return !(Boolean) call(value, "wasInitialized");
        }
        return PROXIES.get(value.getClass())
                && (Boolean) call(call(value, "getHibernateLazyInitializer"), "isUninitialized");
    }

    private static Object call(Object target, String method) {
        return Reflection.run(() -> target.getClass().getMethod(method).invoke(target));
    }
}

package io.holdfast.call;

import io.holdfast.internal.Access;
import io.holdfast.internal.Throwables;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/** Makes the objects that interception needs, and keeps the one instance of each interceptor with its class. */
final class Instances {
    // No lock is held while the user's constructor runs, so it cannot deadlock with a class initializer.
    private static final ClassValue<Interceptor> INTERCEPTORS = new ClassValue<>() {
        @Override
        protected Interceptor computeValue(Class<?> type) {
            return (Interceptor) create(constructor(type));
        }
    };

    private Instances() {}

    static Interceptor interceptor(Class<? extends Interceptor> type) {
        return INTERCEPTORS.get(type);
    }

    /** An accessible constructor that is known to exist. */
    static Constructor<?> constructor(Class<?> type, Class<?>... parameterTypes) {
        try {
            return Access.open(type.getDeclaredConstructor(parameterTypes));
        } catch (NoSuchMethodException e) {
            throw new LinkageError("Cannot create " + type.getName(), e);
        }
    }

    /** What the constructor throws passes unchanged. */
    static Object create(Constructor<?> constructor, Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw Throwables.rethrow(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot create " + constructor.getName(), e);
        }
    }
}

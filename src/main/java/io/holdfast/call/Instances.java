package io.holdfast.call;

import io.holdfast.internal.Access;
import io.holdfast.internal.Throwables;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Makes the objects that interception needs, and keeps the one instance of each interceptor with its class. */
final class Instances {
    // The constructor must not run in computeValue, where JDK 25 would wrap its checked exceptions in an Error.
    private static final ClassValue<AtomicReference<@Nullable Interceptor>> INTERCEPTORS = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Interceptor> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    private Instances() {}

    /** Holds no lock while the user's constructor runs, so that it cannot deadlock with a class initializer. */
    static Interceptor interceptor(Class<? extends Interceptor> type) {
        AtomicReference<@Nullable Interceptor> kept = INTERCEPTORS.get(type);
        if (kept.get() == null) {
            kept.compareAndSet(null, type.cast(create(constructor(type))));
        }
        return Objects.requireNonNull(kept.get());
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

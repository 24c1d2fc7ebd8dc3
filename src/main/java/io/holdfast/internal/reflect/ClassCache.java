package io.holdfast.internal.reflect;

import io.holdfast.internal.model.Packages;
import io.holdfast.internal.reflect.IdentityCache.Entry;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;

/**
 * A value per class, for any class, that keeps no class loader alive.
 *
 * <p>Most values are kept by their class, in a {@link ClassValue}. On a class that outlives Holdfast's loader, such as
 * {@code Object}, a value would keep that loader alive, so those values are kept in a map here. An {@link IdentityCache}
 * stands before both.
 *
 * @param <T> the value
 */
public record ClassCache<T>(IdentityCache<T> quick, Home<T> home) {
    static {
        // Every use of Holdfast comes here early. ProGuard does not rename the types in a call of a VarHandle, so the
        // classes that make such calls would fail to link, with no hint of the cause.
        if (!Packages.isOfLibrary(ClassCache.class.getName())) {
            // An error, because the JVM would wrap an exception, and drop its message at the next use.
            throw new LinkageError(ReflectionRules.SHRUNK.message("Holdfast itself"));
        }
    }

    /** The function may run more than once for a class, but only one result is ever handed out. */
    public ClassCache(Function<Class<?>, T> compute) {
        this(new IdentityCache<>(1024), new Home<>(compute));
    }

    /** For a cache of which there are many, such as one per join point, and which sees few classes. */
    public static <T> ClassCache<T> small(Function<Class<?>, T> compute) {
        return new ClassCache<>(new IdentityCache<>(8), new Home<>(compute));
    }

    /** The value for this class. */
    public T get(Class<?> type) {
        Entry<T> entry = quick.find(type);
        if (entry != null) {
            return entry.value();
        }
        T value = Loaders.outlivesHoldfast(type.getClassLoader()) ? home.ofLongerLived(type) : home.get(type);
        quick.offer(type, type, value);
        return value;
    }

    private static final class Home<V> extends ClassValue<V> {
        private final Function<Class<?>, V> compute;
        private final ConcurrentMap<Class<?>, V> ofLongerLived = new ConcurrentHashMap<>();

        Home(Function<Class<?>, V> compute) {
            this.compute = compute;
        }

        @Override
        protected V computeValue(Class<?> type) {
            return compute.apply(type);
        }

        V ofLongerLived(Class<?> type) {
            V value = ofLongerLived.get(type);
            if (value != null) {
                return value;
            }
            // Not computeIfAbsent: the function may ask for the value of a supertype.
            V computed = compute.apply(type);
            V first = ofLongerLived.putIfAbsent(type, computed);
            return first != null ? first : computed;
        }
    }
}

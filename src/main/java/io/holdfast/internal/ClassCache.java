package io.holdfast.internal;

import io.holdfast.internal.Shortcuts.Entry;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;

/**
 * A value per class, for any class, that keeps no class loader alive.
 *
 * <p>A plain {@link ClassValue} is right for woven classes, which need Holdfast anyway. On a class that outlives
 * Holdfast's loader, such as {@code Object}, its value would pin that loader; those values are kept here instead.
 *
 * @param <T> the value
 */
public record ClassCache<T>(Shortcuts<T> shortcuts, Home<T> home) {
    /** The function may run more than once for a class, but only one result is ever handed out. */
    public ClassCache(Function<Class<?>, T> compute) {
        this(new Shortcuts<>(1024), new Home<>(compute));
    }

    /** The value for this class. */
    public T get(Class<?> type) {
        Entry<T> entry = shortcuts.find(type);
        if (entry != null) {
            return entry.value();
        }
        T value = Loaders.outlivesHoldfast(type.getClassLoader()) ? home.ofLongerLived(type) : home.get(type);
        shortcuts.offer(type, type, value);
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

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
public final class ClassCache<T> {
    private final Function<Class<?>, T> compute;
    private final Shortcuts<T> shortcuts = new Shortcuts<>(1024);
    private final ConcurrentMap<Class<?>, T> ofLongerLived = new ConcurrentHashMap<>();
    private final ClassValue<T> ofOthers = new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
            return compute.apply(type);
        }
    };

    /** The function may run more than once for a class, but only one result is ever handed out. */
    public ClassCache(Function<Class<?>, T> compute) {
        this.compute = compute;
    }

    /** The value for this class. */
    public T get(Class<?> type) {
        Entry<T> entry = shortcuts.find(type);
        if (entry != null) {
            return entry.value();
        }
        T value = Loaders.outlivesHoldfast(type.getClassLoader()) ? ofLongerLived(type) : ofOthers.get(type);
        shortcuts.offer(type, type, value);
        return value;
    }

    private T ofLongerLived(Class<?> type) {
        T value = ofLongerLived.get(type);
        if (value != null) {
            return value;
        }
        // Not computeIfAbsent: the function may ask for the value of a supertype.
        T computed = compute.apply(type);
        T first = ofLongerLived.putIfAbsent(type, computed);
        return first != null ? first : computed;
    }
}

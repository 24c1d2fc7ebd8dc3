package io.holdfast.internal.reflect;

import java.lang.reflect.Field;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;

/**
 * One value per field of a woven class, kept by that class. Reflection hands out a new {@code Field} each time, so this
 * is how a field gets something that can be compared by identity.
 *
 * @param <T> the value
 */
public final class FieldCache<T> {
    private final Function<Field, T> compute;
    private final ClassCache<ConcurrentMap<Field, T>> declared = new ClassCache<>(new Function<>() {
        @Override
        public ConcurrentMap<Field, T> apply(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    });

    /** The function must not ask this cache for another field. */
    public FieldCache(Function<Field, T> compute) {
        this.compute = compute;
    }

    /** The value for this field. */
    public T get(Field field) {
        return declared.get(field.getDeclaringClass()).computeIfAbsent(field, compute);
    }
}

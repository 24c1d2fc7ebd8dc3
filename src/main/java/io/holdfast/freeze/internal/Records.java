package io.holdfast.freeze.internal;

import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Records, whose fields nothing but their canonical constructor can assign. */
public final class Records {
    private static final ClassCache<Constructor<?>> CANONICAL = new ClassCache<>(type -> Reflection.constructor(
            type,
            Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new)));

    private Records() {}

    public static Object construct(Class<?> type, @Nullable Object[] components) {
        return Reflection.construct(CANONICAL.get(type), components);
    }
}

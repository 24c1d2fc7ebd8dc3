package io.holdfast.freeze;

import io.holdfast.internal.Access;
import io.holdfast.internal.Throwables;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Records, whose fields nothing but their canonical constructor can assign. */
final class Records {
    private static final ClassValue<Constructor<?>> CANONICAL = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                return Access.open(type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }
    };

    private Records() {}

    static Object construct(Class<?> type, @Nullable Object[] components) {
        try {
            return CANONICAL.get(type).newInstance(components);
        } catch (InvocationTargetException e) {
            throw Throwables.rethrow(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}

package io.holdfast.internal.known;

import io.holdfast.internal.hidden.HiddenFields;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.rule.Features;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@link io.holdfast.internal.rule.Facts} of a class, as the weaver stated them or else as reflection finds them.
 * It is a record because the JIT compiler treats a record's fields as constants.
 *
 * @param state a handle on the hidden field, or null if the class has none or its package is closed
 */
public record ClassFacts(long bits, @Nullable VarHandle state) {
    public static ClassFacts of(Class<?> type) {
        return OfClass.CACHE.get(type);
    }

    /** The facts of an object's class. They need no look-up if that is the given class, whose code is asking. */
    public static ClassFacts of(Object object, @Nullable KnownClass caller) {
        ClassFacts known = caller != null && caller.type() == object.getClass() ? caller.facts() : null;
        return known != null ? known : of(object.getClass());
    }

    /** The facts of a field. */
    public static long of(Field field) {
        if (field.getDeclaringClass().getName().startsWith("java.")) {
            return 0;
        }
        KnownClass known = KnownClass.of(field.getDeclaringClass());
        return known != null && known.facts() != null
                ? known.fields().getOrDefault(field.getName(), 0L)
                : Features.factsOfLoaded(field);
    }

    /** Tells whether any of these facts holds. */
    public boolean has(long facts) {
        return (bits & facts) != 0;
    }

    /** Finds the facts of each class once. The JDK's classes use no feature, so they have none. */
    private static final class OfClass implements Function<Class<?>, ClassFacts> {
        static final ClassCache<ClassFacts> CACHE = new ClassCache<>(new OfClass());

        @Override
        public ClassFacts apply(Class<?> type) {
            ClassFacts known = KnownClass.factsOf(type);
            if (known != null) {
                return known;
            }
            return type.isArray() || type.isPrimitive() || type.getName().startsWith("java.")
                    ? new ClassFacts(0, null)
                    : new ClassFacts(Features.factsOfLoaded(type), HiddenFields.stateField(type));
        }
    }
}

package io.holdfast.freeze;

import io.holdfast.internal.model.Generics;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The type that the user's code expects of a field or an element. A replacement must be of that type. */
final class Declared {
    static final Declared ANYTHING = of(Object.class);

    final Class<?> erasure;
    private final Type type;
    private final Generics generics;

    // Filled on demand, because a type such as T extends List<T> has no end.
    private final @Nullable Declared[] arguments = new Declared[2];

    Declared(Type type, Generics generics) {
        this.type = generics.resolve(type);
        this.erasure = generics.erase(type);
        this.generics = generics;
    }

    static Declared of(Class<?> type) {
        return new Declared(type, new Generics(Object.class));
    }

    /** The element type of a JDK collection or {@code Optional}, or the key (0) or value (1) type of a JDK map. */
    Declared argument(int index) {
        Declared argument = arguments[index];
        if (argument == null) {
            argument = type instanceof ParameterizedType generic
                            && KnownTypes.isJdk(erasure)
                            && index < generic.getActualTypeArguments().length
                    ? new Declared(generic.getActualTypeArguments()[index], generics)
                    : ANYTHING;
            arguments[index] = argument;
        }
        return argument;
    }
}

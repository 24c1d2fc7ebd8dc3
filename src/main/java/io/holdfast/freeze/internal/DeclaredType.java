package io.holdfast.freeze.internal;

import io.holdfast.internal.model.Generics;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The type that the user's code expects of a field or an element. A replacement must be of that type. */
public final class DeclaredType {
    public static final DeclaredType ANYTHING = of(Object.class);

    public final Class<?> erasure;
    private final Type type;
    private final Generics generics;

    // Filled on demand, because a type such as T extends List<T> has no end.
    private final @Nullable DeclaredType[] arguments = new DeclaredType[2];

    DeclaredType(Type type, Generics generics) {
        this.type = generics.resolve(type);
        this.erasure = generics.erase(type);
        this.generics = generics;
    }

    public static DeclaredType of(Class<?> type) {
        return new DeclaredType(type, new Generics(Object.class));
    }

    /** The element type of a JDK collection or {@code Optional}, or the key (0) or value (1) type of a JDK map. */
    public DeclaredType argument(int index) {
        DeclaredType argument = arguments[index];
        if (argument == null) {
            argument = type instanceof ParameterizedType generic
                            && KnownTypes.isJdk(erasure)
                            && index < generic.getActualTypeArguments().length
                    ? new DeclaredType(generic.getActualTypeArguments()[index], generics)
                    : ANYTHING;
            arguments[index] = argument;
        }
        return argument;
    }
}

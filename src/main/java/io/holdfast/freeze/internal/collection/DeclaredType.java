package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.loaded.Generics;
import java.io.Serializable;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type that the user's code expects of a field or an element. A replacement must be of that type. */
public final class DeclaredType {
    public static final DeclaredType ANYTHING = of(Object.class);

    private static final DeclaredType OPEN = ofField(Object.class, new Generics(Object.class));

    public final Class<?> erasure;

    /** It is a field's type such as {@code Object}, or lies inside one, so the user's code casts the value to use it. */
    public final boolean isOpen;

    private final Type type;
    private final Generics generics;

    // Filled on demand, because a type such as T extends List<T> has no end.
    private final @Nullable DeclaredType[] arguments = new DeclaredType[2];

    private DeclaredType(Type type, Generics generics) {
        this(type, generics, false);
    }

    private DeclaredType(Type type, Generics generics, boolean ofField) {
        this.type = generics.resolve(type);
        this.erasure = generics.erase(type);
        this.generics = generics;
        this.isOpen = ofField && (erasure == Object.class || erasure == Serializable.class);
    }

    public static DeclaredType ofField(Type type, Generics generics) {
        return new DeclaredType(type, generics, true);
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
                    : isOpen ? OPEN : ANYTHING;
            arguments[index] = argument;
        }
        return argument;
    }

    /** As {@link #argument}, for a collection whose class may bind the type itself: {@code Rows extends ArrayList<Row>}. */
    public DeclaredType itemOf(Class<?> actual, int index) {
        if (KnownTypes.isJdk(actual)) {
            return argument(index);
        }
        Type bound = (Map.class.isAssignableFrom(actual) ? Map.class : Collection.class).getTypeParameters()[index];
        return new DeclaredType(bound, new Generics(actual), true);
    }

    /** Tells whether a frozen collection that was made for another place will do here. */
    public boolean isServedBy(FrozenContainer frozen) {
        Class<?> source = frozen.snapshot().sourceType;
        return (isOpen && FrozenSubclasses.existFor(source) ? source : erasure).isInstance(frozen);
    }

    /** Tells whether code that knows only this type can do with a frozen form what it does with the collection. */
    public boolean admitsFrozenFormOf(Object container) {
        if (isOpen) {
            return container instanceof FrozenContainer || FrozenKinds.survivesCasts(container);
        }
        // Another library's collection may be immutable as it is, and of use for more than iterating.
        return erasure != Iterable.class || KnownTypes.isJdk(container.getClass());
    }
}

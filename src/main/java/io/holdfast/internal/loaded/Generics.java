package io.holdfast.internal.loaded;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the type variables of its supertypes mean in one class. */
public final class Generics {
    private final Class<?> subject;
    private final Map<Type, Type> arguments = new HashMap<>();

    public Generics(Class<?> type) {
        subject = type;
        bind(type);
    }

    /** Replaces a variable or wildcard by what it stands for, or by its bound. */
    public Type resolve(Type type) {
        return resolve(type, new HashSet<>());
    }

    /** A class inside its own superclass can bind a variable to itself, or to an array of itself. */
    private Type resolve(Type type, Set<Type> seen) {
        Type resolved = type;
        while (true) {
            if (resolved instanceof TypeVariable<?> variable) {
                Type argument = seen.add(variable) ? arguments.get(variable) : null;
                resolved = argument != null ? argument : variable.getBounds()[0];
            } else if (resolved instanceof WildcardType wildcard) {
                resolved = wildcard.getUpperBounds()[0];
            } else {
                return resolved;
            }
        }
    }

    /** The erasure of a type as this class sees it. */
    public Class<?> erase(Type type) {
        return erase(type, new HashSet<>());
    }

    /** The erased parameter types of a declared or inherited method, as this class sees them. */
    List<Class<?>> parametersOf(Executable method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .<Class<?>>map(this::erase)
                .toList();
    }

    /**
     * Tells whether a type is a variable whose meaning in this class is known. It is not known where a supertype is raw,
     * as it also seems to be after an obfuscator, or where Kotlin passes {@code Nothing}.
     */
    boolean isKnownVariable(Type type) {
        Set<Type> seen = new HashSet<>();
        Type last = type;
        while (arguments.containsKey(last) && seen.add(last)) {
            last = arguments.get(last);
        }
        boolean raw = last instanceof TypeVariable<?> variable
                && variable.getGenericDeclaration() instanceof Class<?> owner
                && owner != subject
                && owner.isAssignableFrom(subject)
                && !seen.contains(last);
        return type instanceof TypeVariable<?> && !raw;
    }

    private Class<?> erase(Type type, Set<Type> seen) {
        Type resolved = resolve(type, seen);
        if (resolved instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType(), seen).arrayType();
        }
        return (Class<?>) (resolved instanceof ParameterizedType generic ? generic.getRawType() : resolved);
    }

    private void bind(@Nullable Type type) {
        if (type instanceof ParameterizedType generic) {
            for (Type level = generic; level instanceof ParameterizedType owner; level = owner.getOwnerType()) {
                Type[] variables = ((Class<?>) owner.getRawType()).getTypeParameters();
                for (int i = 0; i < variables.length; i++) {
                    arguments.putIfAbsent(variables[i], owner.getActualTypeArguments()[i]);
                }
            }
            bind(generic.getRawType());
        } else if (type instanceof Class<?> raw) {
            try {
                bind(raw.getGenericSuperclass());
                Arrays.stream(raw.getGenericInterfaces()).forEach(this::bind);
            } catch (TypeNotPresentException | MalformedParameterizedTypeException absent) {
                // A type argument is of an optional dependency, or a shrinker has dropped a supertype's signature. So
                // the variables keep their bounds.
                bind(raw.getSuperclass());
                Arrays.stream(raw.getInterfaces()).forEach(this::bind);
            }
        }
    }
}

package io.holdfast.freeze;

import io.holdfast.internal.ClassCache;
import io.holdfast.internal.Participants;
import io.holdfast.internal.model.Generics;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What freezing and copying need to know about a class. */
final class Layout {
    private static final ClassCache<Layout> LAYOUTS = new ClassCache<>(Layout::new);

    /** Its objects never change and hold nothing that could. */
    final boolean value;

    final boolean immutable;

    /** Writes to its objects are advised, so they can be frozen. */
    final boolean guarded;

    /** Its instance fields, inherited ones first. Those of the weaver and of a proxy generator are left out. */
    final List<Part> parts;

    /** It is immutable, holds more than scalars, and has the constructor that frameworks call before they assign fields. */
    final boolean fillable;

    /** It is guarded, and a freeze has nothing to look into. */
    final boolean flat;

    /** It is not guarded, and what its objects show can change although none of their fields does. */
    final boolean shifting;

    private Layout(Class<?> type) {
        immutable = type.isAnnotationPresent(Immutable.class);
        guarded = isGuarded(type);
        value = !guarded && KnownTypes.isValueType(type);
        shifting = !guarded && !value && (ThreadLocal.class.isAssignableFrom(type) || Participants.mayResolve(type));
        parts = value ? List.of() : partsOf(type);
        flat = guarded
                && parts.stream().allMatch(part -> part.mutable || (part.guarded && (part.scalar || part.shallow)));
        fillable = immutable
                && !type.isRecord()
                && parts.stream().anyMatch(part -> !part.scalar && !part.shallow && !part.mutable)
                && Arrays.stream(type.getDeclaredConstructors()).anyMatch(it -> it.getParameterCount() == 0);
    }

    static Layout of(Class<?> type) {
        return LAYOUTS.get(type);
    }

    static boolean isGuarded(Class<?> type) {
        return Freezable.class.isAssignableFrom(type) || type.isAnnotationPresent(Immutable.class);
    }

    private static List<Part> partsOf(Class<?> type) {
        Generics generics = new Generics(type);
        List<Part> parts = new ArrayList<>();
        for (Class<?> owner = type; owner != null && owner != Enum.class; owner = owner.getSuperclass()) {
            if (isGuarded(owner) && ReflectedType.of(owner).isGenerated()) {
                continue;
            }
            List<Part> own = new ArrayList<>();
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !Names.isWeaverMade(field.getName())) {
                    own.add(new Part(field, new Declared(field.getGenericType(), generics)));
                }
            }
            parts.addAll(0, own);
        }
        return List.copyOf(parts);
    }
}

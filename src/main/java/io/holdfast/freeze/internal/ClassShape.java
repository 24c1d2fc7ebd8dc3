package io.holdfast.freeze.internal;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.loaded.Generics;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What freezing and copying need to know about a class. */
public final class ClassShape {
    private static final ClassCache<ClassShape> SHAPES = new ClassCache<>(ClassShape::new);

    /** Its objects never change and hold nothing that could. */
    public final boolean value;

    public final boolean immutable;

    /** Writes to its objects are advised, so they can be frozen. */
    public final boolean freezable;

    /** Its instance fields, inherited ones first. Those that weaving or a proxy generator added are left out. */
    public final List<FieldInfo> fields;

    /**
     * A framework may fill its objects after construction: it is {@code @Immutable}, holds more than scalars, and has a
     * constructor without parameters.
     */
    final boolean fillable;

    /** It is freezable, and a freeze has nothing to look into. */
    final boolean flat;

    /**
     * It is not freezable, and what its objects show can change although none of their fields does, as with a
     * {@code ThreadLocal}.
     */
    public final boolean changesWithoutWrites;

    /** See {@link HiddenContents}. */
    public final boolean hidesContents;

    /** An application can declare it immutable: see {@link ListedTypes}. */
    public final boolean listable;

    private ClassShape(Class<?> type) {
        immutable = ClassFacts.of(type).has(FreezeFacts.IMMUTABLE);
        freezable = isFreezable(type);
        value = !freezable && KnownTypes.isValueType(type);
        changesWithoutWrites =
                !freezable && !value && (ThreadLocal.class.isAssignableFrom(type) || Callbacks.mayResolve(type));
        hidesContents = !value && HiddenContents.existFor(type);
        boolean container = Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        listable = !freezable
                && !type.isArray()
                && type != Optional.class
                && !(container && (KnownTypes.isJdk(type) || FrozenContainer.class.isAssignableFrom(type)));
        fields = value ? List.of() : fieldsOf(type);
        flat = freezable
                && fields.stream().allMatch(info -> info.mutable || (info.freezable && (info.scalar || info.shallow)));
        fillable = immutable
                && !type.isRecord()
                && fields.stream().anyMatch(info -> !info.scalar && !info.shallow && !info.mutable)
                && ReflectedType.of(type).constructors().stream()
                        .anyMatch(it -> it.parameterTypes().isEmpty());
    }

    public static ClassShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    /** One of the fields. A subclass may bind its type variable, so ask the shape of the object's own class. */
    @Nullable
    FieldInfo infoOf(Field field) {
        for (FieldInfo info : fields) {
            if (info.field.equals(field)) {
                return info;
            }
        }
        return null;
    }

    /** Tells whether an object can never change, so that it needs neither freezing nor copying. */
    public static boolean isValue(@Nullable Object object) {
        return object == null || object instanceof String || of(object.getClass()).value;
    }

    static boolean isFreezable(Class<?> type) {
        return Freezable.class.isAssignableFrom(type) || ClassFacts.of(type).has(FreezeFacts.IMMUTABLE);
    }

    private static List<FieldInfo> fieldsOf(Class<?> type) {
        Generics generics = new Generics(type);
        List<FieldInfo> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null && owner != Enum.class; owner = owner.getSuperclass()) {
            if (isFreezable(owner)
                    && KnownClass.factsOf(owner) == null
                    && ReflectedType.of(owner).isGenerated()) {
                continue;
            }
            List<FieldInfo> own = new ArrayList<>();
            for (Field field : Reflection.fields(owner)) {
                if (!Modifier.isStatic(field.getModifiers()) && !Names.isWeaverMade(field.getName())) {
                    own.add(new FieldInfo(field, DeclaredType.ofField(typeOf(field), generics)));
                }
            }
            fields.addAll(0, own);
        }
        return List.copyOf(fields);
    }

    private static Type typeOf(Field field) {
        try {
            return field.getGenericType();
        } catch (TypeNotPresentException | MalformedParameterizedTypeException argumentIsAbsentOrShrunk) {
            return field.getType();
        }
    }
}

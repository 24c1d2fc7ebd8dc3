package io.holdfast.internal.property;

import io.holdfast.Property;
import io.holdfast.internal.loaded.Generics;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Values;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The getter and setter of one property in the objects of one class, which may have more of them than the class that
 * declares the property.
 *
 * @param type what a new value has to be in that class, which may bind a type variable
 */
record Accessors(
        Class<?> type, @Nullable Method getter, @Nullable Method setter) {
    /**
     * Finds them by their names. A method whose type has nothing to do with the property's, such as {@code setDate(String)}
     * for a date, is none.
     *
     * @param known the accessor that the property was made from, if any
     */
    static Accessors in(
            Class<?> owner, Property property, Type declared, @Nullable Field field, @Nullable Method known) {
        Generics generics = new Generics(owner);
        Class<?> type = generics.erase(declared);
        FieldModel model = field == null ? null : ReflectedType.model(field);
        List<Method> named = ReflectedType.of(owner).hierarchy().stream()
                .filter(ancestor -> !ancestor.isPlatform())
                .map(TypeModel::methods)
                .flatMap(List::stream)
                .filter(method -> belongsTo(method, property.name(), model))
                .map(ReflectedType::reflect)
                .toList();
        Comparator<Method> exactFirst = Comparator.comparing(method -> typeOf(method, generics) != type);
        List<Method> fitting = Stream.concat(
                        Stream.ofNullable(known), named.stream().sorted(exactFirst))
                .filter(method -> areRelated(typeOf(method, generics), type))
                .toList();
        Method setter = first(fitting, 1);
        // A setter may take less than the field could hold.
        Class<?> taken = setter == null ? type : typeOf(setter, generics);
        boolean narrower = !type.isPrimitive() && type.isAssignableFrom(Values.boxed(taken));
        return new Accessors(narrower ? taken : type, first(fitting, 0), setter);
    }

    /** Tells whether every value of one of the types is a value of the other, null apart. */
    static boolean areRelated(Class<?> one, Class<?> other) {
        return Values.boxed(one).isAssignableFrom(Values.boxed(other))
                || Values.boxed(other).isAssignableFrom(Values.boxed(one));
    }

    private static boolean belongsTo(MethodModel method, String property, @Nullable FieldModel field) {
        Accessor accessor = method.isStatic() || Names.isWeaverMade(method.name()) ? null : Accessor.of(method);
        if (accessor == null) {
            return false;
        }
        // A field that hides another has accessors of its own.
        FieldModel its = accessor.field();
        boolean sameName = accessor.property().equals(property);
        if (field == null || its == null) {
            return sameName && (field == null || method.isVirtual());
        }
        return Objects.equals(its, field);
    }

    private static Class<?> typeOf(Method accessor, Generics generics) {
        return generics.erase(declaredType(accessor));
    }

    static Type declaredType(Method accessor) {
        return accessor.getParameterCount() == 0
                ? accessor.getGenericReturnType()
                : accessor.getGenericParameterTypes()[0];
    }

    private static @Nullable Method first(List<Method> methods, int parameters) {
        return methods.stream()
                .filter(method -> method.getParameterCount() == parameters)
                .findFirst()
                .map(Reflection::open)
                .orElse(null);
    }
}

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
 * The getter and the setters of one property in the objects of one class, which may have more of them than the class that
 * declares the property.
 *
 * @param type the property's type in that class, which may bind a type variable
 * @param setters the overloads, that of the property's own type first
 */
record Accessors(Class<?> type, @Nullable Method getter, List<Setter> setters) {
    /** Java passes each of these to a parameter of any later one. */
    private static final List<Class<?>> NUMBERS =
            List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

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
        List<Method> ranked = Stream.concat(
                        Stream.ofNullable(known), named.stream().sorted(exactFirst))
                .toList();
        Method getter = ranked.stream()
                .filter(method -> method.getParameterCount() == 0 && areRelated(typeOf(method, generics), type))
                .findFirst()
                .map(Reflection::open)
                .orElse(null);
        List<Setter> setters = ranked.stream()
                .filter(method -> method.getParameterCount() == 1)
                .filter(method -> areRelated(typeOf(method, generics), type) || widens(type, typeOf(method, generics)))
                .map(method -> new Setter(Reflection.open(method), narrower(type, typeOf(method, generics))))
                .toList();
        return new Accessors(type, getter, setters);
    }

    /** Tells whether every value of one of the types is a value of the other, null apart. */
    static boolean areRelated(Class<?> one, Class<?> other) {
        return Values.boxed(one).isAssignableFrom(Values.boxed(other))
                || Values.boxed(other).isAssignableFrom(Values.boxed(one));
    }

    private static boolean widens(Class<?> from, Class<?> to) {
        return NUMBERS.contains(from) && NUMBERS.indexOf(from) < NUMBERS.indexOf(to);
    }

    /** A setter may take less than the field could hold. */
    private static Class<?> narrower(Class<?> type, Class<?> parameter) {
        return !type.isPrimitive() && type.isAssignableFrom(Values.boxed(parameter)) ? parameter : type;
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

    /** A setter, and the values of the property that it takes. */
    record Setter(Method method, Class<?> taken) {
        boolean takes(@Nullable Object value) {
            return Values.fits(taken, Values.boxed(taken), value);
        }

        /** Tells whether a call has made a changed copy, as {@code Point x(int x)} may, and has left its object alone. */
        boolean hasCopied(Object target, @Nullable Object result) {
            return result != target
                    && method.getDeclaringClass().isInstance(result)
                    && !method.getName().startsWith("set")
                    && !areRelated(taken, method.getReturnType());
        }

        @Override
        public String toString() {
            return Names.of(method.getDeclaringClass()) + "." + method.getName()
                    + Names.parameters(List.of(method.getParameterTypes()[0].getTypeName()));
        }
    }
}

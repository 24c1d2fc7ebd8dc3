package io.holdfast.internal.model;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A method that reads or writes a property, judged by its name and shape alone. Callers rule out static or private ones.
 *
 * @param field the field behind the property, if one has its name
 */
public record Accessor(
        MethodModel method, String property, @Nullable FieldModel field) {
    /** Gives null if the method is not shaped like an accessor. */
    public static @Nullable Accessor of(MethodModel method) {
        int arity = method.parameterTypes().size();
        boolean getter = arity == 0 && !method.isVoid();
        if ((!getter && arity != 1) || (getter && method.name().equals("getClass"))) {
            return null;
        }
        Accessor bean = getter ? prefixed(method, "get") : prefixed(method, "set");
        if (bean == null && getter && isBoolean(method.returnType())) {
            bean = prefixed(method, "is");
        }
        return bean != null ? bean : fluent(method, getter);
    }

    public boolean isGetter() {
        return method.parameterTypes().isEmpty();
    }

    private static @Nullable Accessor prefixed(MethodModel method, String prefix) {
        if (!method.name().startsWith(prefix) || method.name().equals(prefix)) {
            return null;
        }
        String rest = method.name().substring(prefix.length());
        boolean secondIsUpper = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        String property = secondIsUpper ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
        FieldModel field = field(method, property::equals);
        // JavaBeans spells the getter of xPos getxPos. Any other lower-case letter continues a word, as in getaway.
        if (Character.isLowerCase(rest.charAt(0)) && (!secondIsUpper || field(method, method.name()::equals) != null)) {
            return null;
        }
        if (field == null) {
            field = field(method, name -> name.equalsIgnoreCase(property) || name.equalsIgnoreCase("is" + property));
        }
        return new Accessor(method, property, field);
    }

    private static @Nullable Accessor fluent(MethodModel method, boolean getter) {
        FieldModel field = field(method, method.name()::equals);
        boolean shaped = getter || method.isVoid() || method.owner().isA(method.returnType());
        return field != null && shaped ? new Accessor(method, field.name(), field) : null;
    }

    private static @Nullable FieldModel field(MethodModel method, Predicate<String> named) {
        return method.owner().hierarchy().stream()
                .flatMap(type -> type.fields().stream())
                .filter(field -> field.isStatic() == method.isStatic() && named.test(field.name()))
                .findFirst()
                .orElse(null);
    }

    private static boolean isBoolean(String type) {
        return type.equals("boolean") || type.equals(Boolean.class.getName());
    }
}

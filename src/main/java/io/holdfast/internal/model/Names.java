package io.holdfast.internal.model;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How messages name types and members: {@code Order.Line}, {@code Order.id}, {@code Order.add(Line, int)}. */
public final class Names {
    private static final Pattern MEMBER_SEPARATOR = Pattern.compile("\\$(?=\\p{L})");

    /** A name may be followed by a descriptor. */
    private static final Pattern WEAVER_MADE =
            Pattern.compile("ajc\\$.*|(holdfast\\$field\\$\\d+|.*_aroundBody\\d+(\\$advice)?)([ (].*)?");

    private static final Pattern PROXY = Pattern.compile("[^.$]\\$(\\$|HibernateProxy|MockitoMock|ByteBuddy)");

    private static final Set<String> PRIMITIVES =
            Set.of("void", "boolean", "byte", "char", "short", "int", "long", "float", "double");

    private Names() {}

    public static String of(Class<?> type) {
        return type(type.getTypeName());
    }

    public static String of(Field field) {
        return of(field.getDeclaringClass()) + "." + field.getName();
    }

    public static String of(Method method) {
        return of(method.getDeclaringClass()) + "." + method.getName()
                + parameters(typeNames(method.getParameterTypes()));
    }

    /** Shortens a binary name. */
    public static String type(String typeName) {
        return MEMBER_SEPARATOR
                .matcher(typeName.substring(typeName.lastIndexOf('.') + 1))
                .replaceAll(".");
    }

    /** Names a method of a class file for the user, who wrote it before weaving moved its body. */
    public static String method(String typeName, String methodName) {
        return switch (methodName) {
            case MethodModel.CONSTRUCTOR -> "a constructor of " + type(typeName);
            case "<clinit>" -> "the static initializer of " + type(typeName);
            default -> type(typeName) + "." + methodName.split("_aroundBody", -1)[0] + "(...)";
        };
    }

    /** A parameter list, in its parentheses. */
    public static String parameters(List<String> typeNames) {
        return typeNames.stream().map(Names::type).collect(Collectors.joining(", ", "(", ")"));
    }

    public static boolean isPrimitive(String typeName) {
        return PRIMITIVES.contains(typeName);
    }

    /** Tells whether a type is in one of Holdfast's packages. */
    public static boolean isHoldfast(String typeName) {
        return typeName.startsWith("io.holdfast.");
    }

    /** Tells whether a member's name shows that weaving added it, by any route. */
    public static boolean isWeaverMade(String memberName) {
        return WEAVER_MADE.matcher(memberName).matches();
    }

    /** Tells whether a method with these parameters is one into which the weaver has moved another's body. */
    public static boolean isMovedBody(List<String> parameterTypes) {
        return parameterTypes.contains("io.holdfast.internal.ajc.MovedBody");
    }

    /** Tells a name that proxy generators choose. Such a class can have a file, where a build has generated it ahead. */
    public static boolean isProxy(String typeName) {
        return PROXY.matcher(typeName).find();
    }

    public static List<String> typeNames(Class<?>[] types) {
        return Arrays.stream(types).map(Class::getTypeName).toList();
    }
}

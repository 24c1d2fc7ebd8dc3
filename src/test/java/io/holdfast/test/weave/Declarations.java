package io.holdfast.test.weave;

import io.holdfast.internal.ajc.MovedBody;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that reflection shows of a class, apart from what Holdfast adds on purpose. It shares no code with the weaver, and
 * asking for the methods makes the JVM verify the class.
 */
final class Declarations {
    /** The annotations that say for which inherited features a class was woven. */
    private static final String FEATURE_MARK =
            "@io\\.holdfast\\.\\w+\\.internal\\.(\\w+Rules[$.]WovenAs\\w+|MayBeIntercepted)\\(\\)";

    private Declarations() {}

    static List<String> of(String name, ClassLoader loader) throws ClassNotFoundException {
        Class<?> type = Class.forName(name, false, loader);
        List<String> lines = new ArrayList<>();
        lines.add(type.toGenericString() + annotations(type) + bounds(type.getTypeParameters()));
        lines.add("extends " + type.getAnnotatedSuperclass() + " " + type.getGenericSuperclass());
        lines.add("implements "
                + Stream.of(type.getAnnotatedInterfaces())
                        .map(parent -> parent + " " + parent.getType())
                        .filter(parent -> !parent.startsWith("io.holdfast.internal."))
                        .toList());
        lines.add("in " + type.getEnclosingClass() + " " + type.getEnclosingMethod() + " " + type.getNestHost());
        lines.add("permits " + Arrays.toString(type.getPermittedSubclasses()));
        lines.add("components " + Arrays.toString(type.getRecordComponents()));
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Stream::of)
                .filter(member -> !member.getName().matches("ajc\\$.*|holdfast\\$.*|.*_aroundBody\\d+.*"))
                .filter(member -> !(Modifier.isPrivate(member.getModifiers())
                        && member.toString().contains(MovedBody.class.getName())))
                .map(Declarations::describe)
                .sorted()
                .forEach(lines::add);
        return lines;
    }

    private static String describe(Member member) {
        String flags = " flags " + member.getModifiers() + annotations((AnnotatedElement) member);
        if (member instanceof Field field) {
            return field.toGenericString() + flags + field.getAnnotatedType();
        }
        Executable method = (Executable) member;
        return method.toGenericString()
                + flags
                + bounds(method.getTypeParameters())
                + (method instanceof Method plain ? plain.getAnnotatedReturnType() : "")
                + Arrays.toString(method.getAnnotatedParameterTypes())
                + Arrays.deepToString(method.getParameterAnnotations())
                + Arrays.toString(method.getParameters());
    }

    private static List<String> bounds(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> Arrays.toString(variable.getAnnotatedBounds()))
                .toList();
    }

    private static List<String> annotations(AnnotatedElement element) {
        return Stream.of(element.getDeclaredAnnotations())
                .map(Annotation::toString)
                .filter(text -> !text.startsWith("@io.holdfast.internal.") && !text.matches(FEATURE_MARK))
                .toList();
    }
}

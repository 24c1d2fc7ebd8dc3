package io.holdfast.tool.maven;

import io.holdfast.tool.ToolException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object of Eclipse's public API. A Maven plugin's class loader does not see that API, so it is called by reflection.
 * A call that fails throws a {@link ToolException}.
 */
record EclipseObject(@Nullable Object value) {
    static EclipseObject workspace(ClassLoader eclipse) {
        try {
            return new EclipseObject(eclipse.loadClass("org.eclipse.core.resources.ResourcesPlugin")
                    .getMethod("getWorkspace")
                    .invoke(null));
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Matches the files whose whole name fits a regular expression. */
    static Object nameMatcher(ClassLoader eclipse, String regex) {
        try {
            return eclipse.loadClass("org.eclipse.core.resources.FileInfoMatcherDescription")
                    .getConstructor(String.class, Object.class)
                    .newInstance("org.eclipse.core.resources.regexFilterMatcher", regex);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Calls the public method of this name that takes these arguments. Null stands for no progress monitor. */
    EclipseObject call(String name, @Nullable Object... arguments) {
        try {
            Method method = Stream.of(Objects.requireNonNull(value).getClass().getMethods())
                    .filter(candidate -> candidate.getName().equals(name) && takes(candidate, arguments))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchMethodException(name));
            return new EclipseObject(method.invoke(value, arguments));
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    boolean is(String question) {
        return Boolean.TRUE.equals(call(question).value());
    }

    /** Calls a method that returns an array. */
    List<EclipseObject> list(String name) {
        return Arrays.stream((Object[]) Objects.requireNonNull(call(name).value()))
                .map(EclipseObject::new)
                .toList();
    }

    private static boolean takes(Method method, @Nullable Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length).allMatch(i -> fits(types[i], arguments[i]));
    }

    private static boolean fits(Class<?> type, @Nullable Object argument) {
        return argument == null
                || type.isInstance(argument)
                || (type == int.class && argument instanceof Integer)
                || (type == boolean.class && argument instanceof Boolean);
    }

    private static ToolException failure(ReflectiveOperationException e) {
        return new ToolException(
                String.valueOf(e instanceof InvocationTargetException thrown ? thrown.getCause() : e), e);
    }
}

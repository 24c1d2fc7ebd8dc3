package io.holdfast.internal.loaded;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ReflectionRules;
import java.util.List;
import java.util.stream.IntStream;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/**
 * Finds the method of a join point. ajc describes it by strings that name its parameter types, and those do not always
 * resolve: a type may be absent, or a tool such as maven-shade may have renamed it in the method but not in the string.
 */
public final class MethodSearch {
    private MethodSearch() {}

    /** Gives null for a method that a compiler or weaving added. */
    public static @Nullable MethodModel find(MethodSignature signature) {
        Class<?> owner = signature.getDeclaringType();
        Class<?>[] given = signature.getParameterTypes();
        List<MethodModel> namesakes = ReflectedType.of(owner).methods().stream()
                .filter(method -> method.name().equals(signature.getName())
                        && method.parameterTypes().size() == given.length)
                .toList();
        List<String> names = Names.typeNames(given);
        List<MethodModel> found = having(namesakes, names);
        // AspectJ's runtime gives this class for a name that it cannot resolve.
        if (found.isEmpty() || List.of(given).contains(ClassNotFoundException.class)) {
            found = namesakes.stream()
                    .filter(method -> IntStream.range(0, given.length)
                            .allMatch(
                                    i -> mayBe(given[i], method.parameterTypes().get(i))))
                    .toList();
            if (found.size() > 1) {
                return running(owner, found);
            }
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private static boolean mayBe(Class<?> given, String declared) {
        return given == ClassNotFoundException.class
                ? !Names.isPrimitive(declared)
                : Names.of(given).equals(Names.type(declared));
    }

    /** A join point is resolved at its first execution, so the method is the nearest of these on the stack. */
    private static MethodModel running(Class<?> owner, List<MethodModel> overloads) {
        String name = overloads.get(0).name();
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> frame.getDeclaringClass() == owner
                                && frame.getMethodName().equals(name))
                        .map(frame -> DeclarationReader.typesIn(frame.getDescriptor()))
                        .flatMap(types -> having(overloads, types.subList(0, types.size() - 1)).stream())
                        .findFirst())
                .orElseThrow(() -> ReflectionRules.RENAMED_TYPE.misuse(Names.method(owner.getName(), name)));
    }

    private static List<MethodModel> having(List<MethodModel> methods, List<String> parameterTypes) {
        return methods.stream()
                .filter(method -> method.parameterTypes().equals(parameterTypes))
                .toList();
    }
}

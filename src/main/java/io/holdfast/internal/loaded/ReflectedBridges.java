package io.holdfast.internal.loaded;

import io.holdfast.internal.model.FalseBridge;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the false bridges of a loaded class. Reflection does not show where a bridge leads or who made it, so a bridge
 * counts as false where the class has an overload that ajc would take for an override, and no compiler had a reason to
 * make the bridge.
 */
final class ReflectedBridges {
    private ReflectedBridges() {}

    static List<FalseBridge> falseOnesIn(ReflectedType model) {
        Class<?> type = ReflectedType.reflect(model);
        List<FalseBridge> found = new ArrayList<>();
        for (Method bridge : type.isInterface() ? new Method[0] : type.getDeclaredMethods()) {
            if (!bridge.isBridge() || !bridge.isSynthetic()) {
                continue;
            }
            List<Method> own = namesakes(model, bridge);
            own.stream()
                    .filter(method -> isNarrower(method, bridge))
                    .findFirst()
                    .filter(overload -> !mayBeNeeded(bridge, overload, own, model))
                    .ifPresent(overload -> found.add(new FalseBridge(
                            bridge.getName(),
                            Names.typeNames(bridge.getParameterTypes()),
                            Names.typeNames(overload.getParameterTypes()))));
        }
        found.sort(Comparator.comparing(FalseBridge::toString));
        return found;
    }

    private static boolean mayBeNeeded(Method bridge, Method overload, List<Method> own, ReflectedType model) {
        Class<?> type = bridge.getDeclaringClass();
        List<Method> inherited = model.hierarchy().stream()
                .skip(1)
                .flatMap(ancestor -> namesakes(ancestor, bridge).stream())
                .toList();
        List<Method> bridged = inherited.stream()
                .filter(method -> Arrays.equals(method.getParameterTypes(), bridge.getParameterTypes()))
                .toList();
        if (bridged.isEmpty()
                || own.stream()
                        .anyMatch(method -> Arrays.equals(method.getParameterTypes(), bridge.getParameterTypes()))
                || bridged.stream().anyMatch(method -> isMadePublic(method, type))) {
            return true;
        }
        try {
            Generics generics = new Generics(type);
            for (Method method : bridged) {
                List<Class<?>> seen = generics.parametersOf(method);
                if (own.stream().anyMatch(other -> takes(other, seen, generics))
                        || inherited.stream()
                                .anyMatch(other ->
                                        firstMeet(other, method) && seen.equals(generics.parametersOf(other)))) {
                    return true;
                }
            }
            return bridged.stream().noneMatch(method -> differsInVariablesOnly(method, overload, generics));
        } catch (GenericSignatureFormatError | TypeNotPresentException | MalformedParameterizedTypeException e) {
            // Without the type arguments nothing is proved. The checker needs none.
            return true;
        }
    }

    /** That is when ajc takes the one method for an override of the other. */
    private static boolean differsInVariablesOnly(Method inherited, Method overload, Generics generics) {
        return IntStream.range(0, overload.getParameterCount())
                .allMatch(i -> inherited.getParameterTypes()[i] == overload.getParameterTypes()[i]
                        || generics.isKnownVariable(inherited.getGenericParameterTypes()[i]));
    }

    /** javac repeats a public method of a superclass that is not public, so that reflection may call it. */
    private static boolean isMadePublic(Method method, Class<?> type) {
        Class<?> owner = method.getDeclaringClass();
        return !owner.isInterface()
                && !Modifier.isPublic(owner.getModifiers())
                && Modifier.isPublic(type.getModifiers())
                && Modifier.isPublic(method.getModifiers())
                && !Modifier.isAbstract(method.getModifiers());
    }

    /** Tells whether a superclass's method meets an interface's only below that superclass, where the bridge then is. */
    private static boolean firstMeet(Method implementation, Method declaration) {
        Class<?> owner = implementation.getDeclaringClass();
        boolean sameDescriptor = implementation.getReturnType() == declaration.getReturnType()
                && Arrays.equals(implementation.getParameterTypes(), declaration.getParameterTypes());
        return !sameDescriptor
                && !owner.isInterface()
                && !declaration.getDeclaringClass().isAssignableFrom(owner)
                && declaration.getDeclaringClass().isInterface();
    }

    private static List<Method> namesakes(TypeModel type, Method bridge) {
        return type.methods().stream()
                .filter(method -> method.name().equals(bridge.getName())
                        && !method.isStatic()
                        && method.parameterTypes().size() == bridge.getParameterCount())
                .map(ReflectedType::reflect)
                .toList();
    }

    private static boolean isNarrower(Method method, Method bridge) {
        Class<?>[] narrow = method.getParameterTypes();
        Class<?>[] wide = bridge.getParameterTypes();
        return !Arrays.equals(narrow, wide)
                && IntStream.range(0, wide.length).allMatch(i -> wide[i].isAssignableFrom(narrow[i]));
    }

    /**
     * Kotlin and Scala override {@code compareTo(T)} of a {@code Comparable<Integer>} with a primitive parameter. And where
     * Kotlin inlines a lambda, only the method's generic signature has the type that its class passes for {@code T}.
     */
    private static boolean takes(Method method, List<Class<?>> parameters, Generics generics) {
        return boxed(List.of(method.getParameterTypes())).equals(boxed(parameters))
                || generics.parametersOf(method).equals(parameters);
    }

    private static MethodType boxed(List<Class<?>> parameters) {
        return MethodType.methodType(void.class, parameters).wrap();
    }
}

package io.holdfast.internal.state;

import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks a proxy of Micronaut's for its target. Such a proxy is generated before its bean is woven, so it does not pass on
 * the calls of hidden members, as other proxies do.
 */
final class MicronautTargets {
    private static final String WITH_TARGET = "io.micronaut.aop.InterceptedProxy";

    private static final ClassCache<Optional<Method>> GETTERS = new ClassCache<>(MicronautTargets::getterOf);

    private MicronautTargets() {}

    /** Tells whether the objects of a class are such proxies. */
    static boolean hasTarget(Class<?> type) {
        return GETTERS.get(type).isPresent();
    }

    /** The bean that the proxy stands for now, which its scope may have to create. */
    static @Nullable Object of(Object proxy) {
        return Reflection.call(proxy, GETTERS.get(proxy.getClass()).orElseThrow(), new Object[0]);
    }

    /** The interface's method, because the proxy's class need not be public, nor its package open. */
    private static Optional<Method> getterOf(Class<?> type) {
        for (Class<?> parent : type.getInterfaces()) {
            Optional<Method> getter = parent.getName().equals(WITH_TARGET)
                    ? Optional.of(Reflection.run(() -> Reflection.open(parent.getMethod("interceptedTarget"))))
                    : getterOf(parent);
            if (getter.isPresent()) {
                return getter;
            }
        }
        return Optional.empty();
    }
}

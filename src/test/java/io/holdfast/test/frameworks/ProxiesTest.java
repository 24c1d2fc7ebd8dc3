package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.cache.Caches;
import io.holdfast.field.Fields;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Mutable;
import io.holdfast.init.Initialization;
import io.holdfast.lock.Locks;
import io.holdfast.test.frameworks.Everything.Box;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProxiesTest {
    static class Client implements Freezable {
        @Mutable
        Box service;
    }

    private final Box target = new Everything.OfCaches();
    private final InvocationHandler passOn = (proxy, method, arguments) -> method.invoke(target, arguments);

    static List<Consumer<Object>> calls() {
        return List.of(
                Caches::invalidate,
                box -> Caches.invalidate(box, "value"),
                box -> Fields.isWritten(box, "value"),
                Initialization::isDone,
                box -> Locks.write(box, () -> {}),
                Copies::frozen);
    }

    @Test
    void aCallReachesTheTargetThroughProxiesOfAllItsInterfaces() {
        Box inner = proxy(passOn, target.getClass().getInterfaces());
        Box outer = proxy(
                (proxy, method, arguments) -> method.invoke(inner, arguments),
                target.getClass().getInterfaces());
        assertThat(outer.value()).isZero();
        outer.put(4);

        Caches.invalidate(outer);

        assertThat(target.value()).isEqualTo(4);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aProxyOfTheUsersInterfaceAloneIsRefused(Consumer<Object> call) {
        assertThatThrownBy(() -> call.accept(proxy(passOn)))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("[opaque-proxy]");
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aProxyThatSwallowsCallsIsRefused(Consumer<Object> call) {
        Box silent = proxy((proxy, method, arguments) -> null, target.getClass().getInterfaces());

        assertThatThrownBy(() -> call.accept(silent))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("[opaque-proxy]");
    }

    @Test
    void aCopySharesAProxyThatAMutableFieldHolds() {
        Client client = new Client();
        client.service = proxy(passOn);

        assertThat(Copies.frozen(client).service).isSameAs(client.service);
    }

    private static Box proxy(InvocationHandler handler, Class<?>... more) {
        Class<?>[] interfaces =
                Stream.concat(Stream.of(Box.class), Stream.of(more)).toArray(Class<?>[]::new);
        return (Box) Proxy.newProxyInstance(Box.class.getClassLoader(), interfaces, handler);
    }
}

package com.example.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.Unwoven;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.holdfast.Holdfast;
import io.holdfast.NotWovenException;
import io.holdfast.change.ObservableBean;
import io.holdfast.freeze.Freezable;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Members are compared in any order, since reflection lists methods in none. */
class SameJsonTest {
    static List<Class<?>> types() {
        return List.of(
                Samples.Invoice.class,
                Samples.Order.class,
                Samples.Route.class,
                Samples.Parcel.class,
                Samples.Hooked.class,
                Samples.Square.class,
                Samples.Started.class,
                Samples.Caching.class,
                Samples.Watched.class,
                Samples.Preference.class,
                Samples.Routed.class,
                Samples.Counter.class,
                Samples.Customer.class);
    }

    static Stream<Arguments> cases() {
        return types().stream().flatMap(type -> Stream.of(Json.values()).map(json -> Arguments.of(type, json)));
    }

    @ParameterizedTest
    @MethodSource("types")
    void onlyOneOfTheTwinsIsWoven(Class<?> type) {
        Holdfast.requireWoven(type);
        assertThatThrownBy(() -> Holdfast.requireWoven(Unwoven.twinOf(type))).isInstanceOf(NotWovenException.class);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anObjectInUseIsWrittenAsIfUnwoven(Class<?> type, Json json) throws ReflectiveOperationException {
        Object woven = type.getConstructor().newInstance();
        Json.JACKSON_2.write(woven); // Calls every getter, which fills the caches.
        if (woven instanceof Freezable freezable) {
            freezable.freeze();
        }
        if (woven instanceof ObservableBean bean) {
            bean.addPropertyChangeListener(event -> {});
        }

        String text = json.write(woven);

        assertThat(JsonParser.parseString(text))
                .isEqualTo(tree(json, Unwoven.twinOf(type).getConstructor().newInstance()));
        assertThat(text).isNotEqualTo("{}").doesNotContain("frozen", "changes");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anObjectIsReadAsIfUnwoven(Class<?> type, Json json) throws ReflectiveOperationException {
        String text = json.write(type.getConstructor().newInstance())
                .replace("Ada", "Grace")
                .replace("York", "Hull")
                .replace("2", "5");

        assertThat(tree(json, json.read(text, type))).isEqualTo(tree(json, json.read(text, Unwoven.twinOf(type))));
    }

    @ParameterizedTest
    @MethodSource("types")
    void introspectionFindsTheSameProperties(Class<?> type) throws IntrospectionException {
        assertThat(properties(type)).isEqualTo(properties(Unwoven.twinOf(type)));
    }

    private static JsonElement tree(Json json, Object object) {
        return JsonParser.parseString(json.write(object));
    }

    private static List<String> properties(Class<?> type) throws IntrospectionException {
        return Stream.of(Introspector.getBeanInfo(type).getPropertyDescriptors())
                .map(PropertyDescriptor::getName)
                .toList();
    }
}

package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.test.support.Bypass;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Gson, Jackson and Hibernate call the constructor without parameters, which freezes, and assign the fields after it. */
class FilledByReflectionTest {
    static class Driver implements Freezable {
        String name;
    }

    @Immutable
    static class Route {
        private final List<String> stops = new ArrayList<>();
        private Driver driver;
        private Object cargo;
    }

    private final Route route = new Route();

    @Test
    void aCollectionAssignedAfterTheConstructorIsFrozenWhenFirstRead() {
        List<String> given = new ArrayList<>(List.of("York"));
        Bypass.set(route, "stops", given);

        assertThatThrownBy(() -> route.stops.add("Hull")).isInstanceOf(UnsupportedOperationException.class);
        given.clear();
        assertThat(route.stops).containsExactly("York");
    }

    @Test
    void soIsAnObject() {
        Bypass.set(route, "driver", new Driver());

        assertThatThrownBy(() -> route.driver.name = "Ada").isInstanceOf(FrozenException.class);
    }

    @Test
    void whatCannotBeFrozenIsRefusedAtEveryRead() {
        Bypass.set(route, "cargo", new int[1]);

        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> route.stops.size())
                    .isInstanceOf(MisuseException.class)
                    .hasMessageContaining("Route.cargo");
        }
    }
}

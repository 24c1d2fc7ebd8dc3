package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.freeze.Immutable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The equals, hashCode and toString of a frozen record, whose fields keep the collections that it was given. */
class RecordMethodsTest {
    @Immutable
    record Route(String name, double length, Map<String, List<String>> stops) {
        Route {
            name = "/" + name;
            // A long takes two places in the constant pool.
            length = Math.min(length, 40_075_017L * (long) name.length());
        }
    }

    @Immutable
    record Team(int id, List<String> members) {
        @Override
        public final boolean equals(Object other) {
            return other instanceof Team that && id == that.id;
        }

        @Override
        public final int hashCode() {
            return id;
        }

        @Override
        public final String toString() {
            return "team of " + members;
        }
    }

    private final List<String> source = new ArrayList<>(List.of("York"));

    @Test
    void theGeneratedMethodsShowTheFrozenValueAndRunNoConstructor() {
        Route route = new Route("a", 1.5, new HashMap<>(Map.of("north", source)));
        Route fixed = new Route("a", 1.5, Map.of("north", List.of("York")));
        Route longer = new Route("a", 1.5, Map.of("north", List.of("York", "Hull")));

        for (int round = 0; round < 2; round++) {
            assertThat(route).hasToString("Route[name=/a, length=1.5, stops={north=[York]}]");
            assertThat(route).isEqualTo(fixed).hasSameHashCodeAs(fixed).isNotEqualTo(longer);
            assertThat(fixed).isEqualTo(route);
            assertThat(longer).isNotEqualTo(route);
            source.add("Hull");
        }
    }

    @Test
    void theGeneratedMethodsNeverTouchTheSourceAgain() {
        Route route = new Route("a", 1.5, Map.of("north", source.subList(0, 1)));
        Route fixed = new Route("a", 1.5, Map.of("north", List.of("York")));

        // Any use of the sublist throws from here on.
        source.add("Hull");

        assertThat(route).isEqualTo(fixed).hasSameHashCodeAs(fixed).hasToString(fixed.toString());
    }

    @Test
    void theUsersOwnMethodsAreLeftAlone() {
        Team team = new Team(7, source);

        source.add("Hull");

        assertThat(team).hasToString("team of [York]").isEqualTo(new Team(7, List.of()));
        assertThat(team.hashCode()).isEqualTo(7);
    }
}

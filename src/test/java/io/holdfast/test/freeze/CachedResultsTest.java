package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.Mutable;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a freeze does to the results that were kept before it. */
class CachedResultsTest {
    record Page(Object content) {}

    static class Menu implements Freezable {
        final List<String> dishes = new ArrayList<>(List.of("soup"));
        Map<String, Integer> prices = new HashMap<>(Map.of("soup", 4));

        @Defensive
        int[] tables = {1};

        @Mutable
        Function<Menu, Object> recipe;

        @Lazy
        Object result() {
            return recipe.apply(this);
        }

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        List<String> today() {
            return dishes;
        }

        @Once
        List<String> printed() {
            return dishes;
        }
    }

    static Stream<Function<Menu, Object>> stale() {
        return Stream.of(
                menu -> menu.dishes,
                menu -> menu.tables,
                menu -> Collections.unmodifiableList(menu.dishes),
                menu -> menu.dishes.subList(0, 1),
                menu -> menu.dishes.subList(0, 0),
                menu -> menu.prices.keySet(),
                menu -> Collections.unmodifiableSet(menu.prices.entrySet()),
                menu -> Optional.of(new Page(Map.of("all", new Object[] {menu.prices}))),
                menu -> (Consumer<String>) menu.dishes::add);
    }

    @ParameterizedTest
    @MethodSource("stale")
    void aResultThatShowsAReplacedCollectionIsDropped(Function<Menu, Object> recipe) {
        Menu menu = new Menu();
        menu.recipe = recipe;
        Object before = menu.result();

        menu.freeze();

        assertThat(menu.result()).isNotSameAs(before).isSameAs(menu.result());
    }

    static Stream<Function<Menu, Object>> sound() {
        return Stream.of(
                menu -> UUID.randomUUID(),
                menu -> new ArrayList<>(menu.dishes),
                menu -> List.copyOf(menu.dishes),
                menu -> Collections.unmodifiableList(new ArrayList<>(menu.dishes)),
                menu -> new Page(menu),
                menu -> new HashMap<>(Map.of("pie", 1)).keySet());
    }

    @ParameterizedTest
    @MethodSource("sound")
    void anyOtherResultStays(Function<Menu, Object> recipe) {
        Menu menu = new Menu();
        menu.recipe = recipe;
        Object before = menu.result();

        menu.freeze();

        assertThat(menu.result()).isSameAs(before);
    }

    @Test
    void timedAndOneTimeResultsShowTheFrozenCollection() {
        Menu menu = new Menu();
        menu.today();
        menu.printed();

        menu.freeze();

        assertThat(menu.today()).isSameAs(menu.dishes);
        assertThat(menu.printed()).isSameAs(menu.dishes);
    }

    @Test
    void aResultThatWasBeingComputedDuringTheFreezeIsNotKept() {
        Menu menu = new Menu();
        menu.recipe = it -> {
            List<String> dishes = it.dishes;
            it.freeze();
            return dishes;
        };
        menu.result();

        assertThat(menu.result()).isSameAs(menu.dishes);
    }

    /** Its first freeze comes when the constructor returns, and the second when a field is first read after that. */
    @Immutable
    static class Card {
        List<String> dishes = new ArrayList<>(List.of("soup"));
        List<String> drinks;

        @Mutable
        final CountDownLatch begun = new CountDownLatch(1);

        @Mutable
        final CountDownLatch mayEnd = new CountDownLatch(1);

        @Mutable
        final Future<List<String>> firstCall;

        Card() {
            firstCall = Threads.start(this::shown);
            Threads.await(begun);
        }

        @Lazy
        List<String> shown() {
            List<String> result = dishes;
            CountDownLatch end = mayEnd;
            begun.countDown();
            Threads.await(end);
            return result;
        }
    }

    @Test
    void aResultThatWasBeingComputedDuringTwoFreezesIsNotKept() throws ReflectiveOperationException {
        Card card = new Card();
        Card.class.getDeclaredField("drinks").set(card, new ArrayList<>(List.of("tea")));
        assertThat(card.drinks).isUnmodifiable();

        card.mayEnd.countDown();
        Threads.join(card.firstCall);

        assertThat(card.shown()).isSameAs(card.dishes);
    }

    @Test
    void aResultThatHoldsAnotherObjectsCollectionIsDroppedToo() {
        Menu part = new Menu();
        Menu menu = new Menu();
        menu.recipe = it -> part.dishes;
        menu.result();
        class Restaurant implements Freezable {
            final List<Menu> menus = List.of(menu, part);
        }

        new Restaurant().freeze();

        assertThat(menu.result()).isSameAs(part.dishes);
    }

    @Test
    void aRefusedFreezeDropsNothing() {
        Menu menu = new Menu();
        menu.recipe = it -> new Page(it.dishes);
        Object before = menu.result();
        class Restaurant implements Freezable {
            final List<Object> parts = List.of(menu, new Date());
        }

        assertThatThrownBy(new Restaurant()::freeze).isInstanceOf(MisuseException.class);

        assertThat(menu.result()).isSameAs(before);
    }
}

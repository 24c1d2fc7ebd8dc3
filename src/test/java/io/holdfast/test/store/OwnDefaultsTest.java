package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** Each store gets its own copy of a default that can change. */
class OwnDefaultsTest {
    static class Cart {
        final List<String> items = new ArrayList<>();
        Page page;
    }

    record Limits(List<Integer> steps) {}

    static class Page implements Tracked {
        @Untracked
        Map<String, Object> session;

        @Stored
        List<String> recent = new ArrayList<>();

        @Stored
        Map<String, List<String>> nested = new TreeMap<>(Map.of("a", new ArrayList<>()));

        @Stored
        int[] counts = {1};

        @Stored
        Cart cart = new Cart();

        @Stored
        List<String> fixed = List.of("a");

        @Stored
        List<String> view = Collections.unmodifiableList(new ArrayList<>(List.of("a")));

        @Stored
        Limits limits = new Limits(List.of(1));

        @Stored
        AtomicReference<String> last = new AtomicReference<>();

        Page(Map<String, Object> session) {
            this.session = session;
            recent.add("home");
            cart.page = this;
        }

        @Store
        Map<String, Object> session() {
            return session;
        }
    }

    /** Notes for each read whether it was synchronized on the map. */
    @SuppressWarnings("serial")
    static class WitnessMap extends HashMap<String, Object> {
        final List<Boolean> readsInMonitor = new ArrayList<>();

        @Override
        public Object getOrDefault(Object key, Object absent) {
            readsInMonitor.add(Thread.holdsLock(this));
            return super.getOrDefault(key, absent);
        }
    }

    private final Map<String, Object> first = new HashMap<>();
    private final Page page = new Page(first);

    @Test
    void editsLandInTheStoreAndNoOtherStoreSeesThem() {
        page.recent.add("shop");
        page.nested.get("a").add("x");
        page.counts[0]++;
        page.cart.items.add("tea");

        assertThat(first).containsOnlyKeys("recent", "nested", "counts", "cart");
        assertThat(first.get("recent")).isSameAs(page.recent).isEqualTo(List.of("home", "shop"));

        page.session = new HashMap<>();

        assertThat(page.recent).containsExactly("home");
        assertThat(page.nested).isInstanceOf(TreeMap.class).isEqualTo(Map.of("a", List.of()));
        assertThat(page.counts).containsExactly(1);
        assertThat(page.cart.items).isEmpty();
    }

    @Test
    void theConstructorEditsTheDefaultAndLeavesTheStoreAlone() {
        assertThat(first).isEmpty();
        assertThat(page.recent).containsExactly("home");
    }

    @Test
    void aLaterConstructorDoesNotRepeatItsEditInTheStoresCopy() {
        page.recent.add("shop");

        Page second = new Page(first);

        assertThat(second.recent).containsExactly("home", "shop");
        second.session = new HashMap<>();
        assertThat(second.recent).containsExactly("home");
    }

    @Test
    void aConstructorStillReadsAValueThatWasAssigned() {
        page.recent = new ArrayList<>(List.of("assigned"));

        assertThat(new Page(first).recent).containsExactly("assigned", "home");
    }

    @Test
    void aCopyRefersToTheSameOwner() {
        assertThat(page.cart.page).isSameAs(page);
    }

    @Test
    void aDefaultThatCannotChangeIsNotStored() {
        assertThat(List.of(page.fixed, page.view, page.limits.steps())).allMatch(list -> list.size() == 1);
        assertThat(first).isEmpty();
    }

    @Test
    void rejectingAChangeDoesNotPutTheSharedDefaultIntoTheStore() {
        page.recent = List.of("other");
        page.rejectChanges();
        page.recent.add("shop");
        page.session = new HashMap<>();

        assertThat(page.recent).containsExactly("home");
    }

    @Test
    void aReadOnlyStoreGivesTheDefaultAndRefusesEdits() {
        page.session = Map.of();

        assertThat(page.recent).containsExactly("home");
        assertThatThrownBy(() -> page.recent.add("lost")).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void racingFirstReadsGetOneCopy() {
        for (int i = 0; i < 100; i++) {
            page.session = i % 2 == 0 ? new ConcurrentHashMap<>() : new HashMap<>();

            assertThat(Threads.race(3, index -> page.recent))
                    .allSatisfy(list -> assertThat(list).isSameAs(page.recent));
        }
    }

    @Test
    void anInheritedNumberIsNotReadWhileAnotherReadFillsTheMap() {
        class Counter {
            @Store
            final Map<String, Object> session = new WitnessMap();

            @Stored
            int visits;
        }
        class History extends Counter {
            @Stored
            List<String> pages = new ArrayList<>();
        }
        Counter alone = new Counter();
        History history = new History();

        assertThat(List.of(alone.visits, history.visits, history.pages.size())).containsOnly(0);
        assertThat(((WitnessMap) history.session).readsInMonitor).containsExactly(true, true);
        assertThat(((WitnessMap) alone.session).readsInMonitor).containsExactly(false);
    }

    @Test
    void aStoreOfOnesOwnIsGivenTheCopy() {
        class Panel {
            @Store
            final PropertyStore store = new PropertyStore() {
                @Override
                public Object get(String key) {
                    return first.get(key);
                }

                @Override
                public void put(String key, Object value) {
                    first.put(key, value);
                }
            };

            @Stored
            Set<String> open = new HashSet<>();
        }

        new Panel().open.add("a");

        assertThat(first).isEqualTo(Map.of("open", Set.of("a")));
    }

    @Test
    void aDefaultThatCannotBeCopiedIsSharedAndLoggedOnce() {
        Logger logger = Logger.getLogger(Stored.class.getName());
        List<String> logged = new ArrayList<>();
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            AtomicReference<String> shared = page.last;
            page.session = new HashMap<>();

            assertThat(page.last).isSameAs(shared);
            assertThat(new Page(first).last).isNotSameAs(shared);
        } finally {
            logger.setFilter(null);
        }

        assertThat(logged)
                .singleElement()
                .asString()
                .startsWith("OwnDefaultsTest.Page.last has a default of the class AtomicReference")
                .endsWith("[stored-shared-default]");
    }
}

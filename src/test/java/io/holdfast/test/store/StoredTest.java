package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class StoredTest {
    private final Map<String, Object> map = new HashMap<>();

    static class Cart {
        @Stored
        int items = 1;

        @Stored(key = "cart.owner")
        String owner = "guest";

        @Stored
        long cents;

        @Stored
        double weight;

        @Store
        Map<String, Object> session;

        Cart(Map<String, Object> session) {
            this.session = session;
        }
    }

    @Test
    void writesGoToTheStoreUnderTheKey() {
        Cart cart = new Cart(map);

        cart.items++;
        cart.owner = "ada";

        assertThat(map).containsOnly(entry("items", 2), entry("cart.owner", "ada"));
    }

    @Test
    void everyReadAsksTheStoreAndTheDefaultReturnsWithAnAbsentKey() {
        Cart cart = new Cart(map);
        cart.items = 5;

        map.put("items", 7);
        assertThat(cart.items).isEqualTo(7);

        map.remove("items");
        assertThat(cart.items).isEqualTo(1);
        assertThat(cart.cents).isZero();
        assertThat(map).isEmpty();
    }

    @Test
    void theStoreMayBeReplaced() {
        Cart cart = new Cart(map);
        cart.items = 5;

        cart.session = Map.of("items", 9);

        assertThat(cart.items).isEqualTo(9);
    }

    @Test
    void nullIsAValueInAMapThatCanHoldIt() {
        Cart cart = new Cart(map);

        cart.owner = null;

        assertThat(cart.owner).isNull();
        assertThat(map).containsOnly(entry("cart.owner", null));
    }

    @Test
    void nullRemovesTheKeyFromAConcurrentMap() {
        Cart cart = new Cart(new ConcurrentHashMap<>(Map.of("cart.owner", "ada")));

        cart.owner = null;

        assertThat(cart.owner).isEqualTo("guest");
        assertThat(cart.session).isEmpty();
    }

    @Test
    void aValueThatDoesNotFitNamesTheKeyAndBothTypesButNotItself() {
        Cart cart = new Cart(map);
        map.put("cart.owner", 4711);

        assertThatThrownBy(() -> String.valueOf(cart.owner))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessage("StoredTest.Cart.owner is @Stored and has the type java.lang.String, but the key"
                        + " \"cart.owner\" holds a java.lang.Integer. Store a value of the field's type, or remove the"
                        + " key to get the default.");
    }

    @Test
    void neitherNullNorTextNorAWiderNumberFitsAnInt() {
        Cart cart = new Cart(map);
        for (Object value : new Object[] {null, "3", 3L, 3.0, '3', true}) {
            map.put("items", value);

            assertThatThrownBy(() -> String.valueOf(cart.items))
                    .isInstanceOf(ViolationException.class)
                    .hasMessageContainingAll("\"items\"", "type int")
                    .hasMessageContaining(
                            value == null ? "null" : value.getClass().getName());
        }
    }

    @Test
    void aNumberIsWidenedOnlyWhereNoDigitCanBeLost() {
        Cart cart = new Cart(Map.of("items", (short) 3, "cents", 4, "weight", 1.5f));

        assertThat(List.of(cart.items, cart.cents, cart.weight)).isEqualTo(List.of(3, 4L, 1.5));

        cart.session = Map.of("weight", 1L);
        assertThatThrownBy(() -> String.valueOf(cart.weight)).isInstanceOf(ViolationException.class);
    }

    @Test
    void aMissingStoreIsRefusedByName() {
        Cart cart = new Cart(null);

        assertThatThrownBy(() -> cart.items = 2)
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("StoredTest.Cart.session gave null, so StoredTest.Cart.items has no store.");
        assertThatThrownBy(() -> String.valueOf(cart.items)).hasMessageEndingWith("[store-null]");
    }

    static class Row implements PropertyStore {
        final List<String> calls = new ArrayList<>();
        RuntimeException failure;
        IOException unreachable;

        @Stored
        String name = "default";

        @Store
        private PropertyStore row() throws IOException {
            if (unreachable != null) {
                throw unreachable;
            }
            return this;
        }

        @Override
        public Object get(String key) {
            calls.add("get " + key);
            return null;
        }

        @Override
        public void put(String key, Object value) {
            if (failure != null) {
                throw failure;
            }
            calls.add("put " + key + " " + value);
        }
    }

    @Test
    void aPropertyStoreGetsOneCallPerAccess() {
        Row row = new Row();

        row.name = "ada";
        row.name = null;

        assertThat(row.name).isEqualTo("default");
        assertThat(row.calls).containsExactly("put name ada", "put name null", "get name");
    }

    @Test
    void whatTheStoreThrowsPassesUnchangedAndTheDefaultStays() {
        Row row = new Row();

        row.failure = new IllegalStateException();
        assertThatThrownBy(() -> row.name = "ada").isSameAs(row.failure);
        assertThat(row.name).isEqualTo("default");

        row.unreachable = new IOException();
        assertThatThrownBy(() -> String.valueOf(row.name)).isSameAs(row.unreachable);
    }

    static class Labels {
        @Store
        final Map<String, String> texts = new HashMap<>();

        @Stored
        String title;

        @Stored
        int size;
    }

    static class ById {
        static class Table extends HashMap<Long, Object> {
            private static final long serialVersionUID = 1L;
        }

        @Store
        final Table table = new Table();

        @Stored
        String title;
    }

    @Test
    void aMapIsNeverGivenWhatItsTypeArgumentsForbid() {
        Labels labels = new Labels();

        labels.title = "Emma";

        assertThatThrownBy(() -> labels.size = 3).hasMessageEndingWith("[store-narrow-map]");
        assertThatThrownBy(() -> new ById().title = "Emma").hasMessageEndingWith("[store-narrow-map]");
        assertThat(labels.texts).containsOnly(entry("title", "Emma"));
    }
}

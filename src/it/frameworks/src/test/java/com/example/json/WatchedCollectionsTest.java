package com.example.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.change.Deep;
import io.holdfast.change.Tracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WatchedCollectionsTest {
    @Reactive
    public static class Cart implements Tracked {
        @Deep
        private List<String> items = new ArrayList<>();

        @Deep
        private Map<String, Integer> prices = new LinkedHashMap<>();

        public List<String> getItems() {
            return items;
        }

        public void setItems(List<String> items) {
            this.items = items;
        }

        public Map<String, Integer> getPrices() {
            return prices;
        }

        public void setPrices(Map<String, Integer> prices) {
            this.prices = prices;
        }

        @Computed
        int total() {
            return items.stream().mapToInt(prices::get).sum();
        }
    }

    @ParameterizedTest
    @EnumSource(Json.class)
    void theyAreWrittenAsPlainOnesAndWatchedOnceParsed(Json json) {
        Cart cart = json.read("{'items':['tea'],'prices':{'tea':3}}", Cart.class);
        cart.acceptChanges();
        assertThat(cart.total()).isEqualTo(3);

        cart.getItems().add("tea");

        assertThat(cart.total()).isEqualTo(6);
        assertThat(cart.changes()).hasSize(1);
        assertThat(json.write(cart)).isEqualTo("{\"items\":[\"tea\",\"tea\"],\"prices\":{\"tea\":3}}");
        assertThat(json.write(List.of(cart.getItems(), cart.getPrices()))).isEqualTo("[[\"tea\",\"tea\"],{\"tea\":3}]");
    }
}

package com.example.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WatchedCollectionsTest {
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

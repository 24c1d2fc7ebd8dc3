package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import javax.json.bind.Jsonb;
import javax.json.bind.JsonbBuilder;
import org.junit.jupiter.api.Test;

class JsonbTest {
    @Test
    void isFrozenIsNoProperty() throws Exception {
        try (Jsonb jsonb = JsonbBuilder.create()) {
            assertThat(jsonb.toJson(new Buyer())).isEqualTo("{\"name\":\"Ada\"}");
        }
    }
}

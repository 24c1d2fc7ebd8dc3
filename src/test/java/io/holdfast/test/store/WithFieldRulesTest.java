package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Rules on a field judge the stored value, and come before the store. */
class WithFieldRulesTest {
    private final Map<String, Object> map = new HashMap<>();

    static class Installation {
        @Stored
        @WriteOnce(required = true)
        String id;

        @Stored
        @WriteOnce(ignoreRewrite = true)
        long firstStart;

        @Stored
        @WriteOnce
        String edition = "free";

        private final Map<String, Object> table;

        Installation(Map<String, Object> table) {
            this.table = table;
        }

        @Store
        Map<String, Object> table() {
            return Objects.requireNonNull(table);
        }
    }

    @Test
    void aWriteThatFailsInTheStoreCanBeRepeated() {
        class Licence {
            @Store
            Map<String, Object> table = Map.of();

            @Stored
            @WriteOnce
            String key;
        }
        Licence licence = new Licence();
        assertThatThrownBy(() -> licence.key = "a").isInstanceOf(UnsupportedOperationException.class);

        licence.table = map;
        licence.key = "b";

        assertThat(map).containsOnly(entry("key", "b"));
    }

    @Test
    void aStoredListCannotBeFrozen() {
        class Playlist implements Freezable {
            @Store
            final Map<String, Object> table = new HashMap<>();

            @Stored
            List<String> songs;
        }

        assertThatThrownBy(new Playlist()::freeze)
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("songs cannot be frozen: its value is kept in a store");
    }

    @Test
    void aRefusedRewriteDoesNotReachTheStore() {
        Installation installation = new Installation(map);
        installation.id = "a";
        installation.firstStart = 0;

        assertThatThrownBy(() -> installation.id = "b").isInstanceOf(AlreadyWrittenException.class);
        installation.firstStart = 2;

        assertThat(map).containsOnly(entry("id", "a"), entry("firstStart", 0L));
    }

    @Test
    void aValueFromAnEarlierRunCountsAsWritten() {
        map.putAll(Map.of("id", "a", "firstStart", 1L));
        Installation installation = new Installation(map);

        assertThat(Fields.isWritten(installation, "id")).isTrue();
        assertThat(installation.id).isEqualTo("a");
        assertThatThrownBy(() -> installation.id = "b").isInstanceOf(AlreadyWrittenException.class);
        installation.firstStart = 2;
        assertThat(installation.firstStart).isOne();
    }

    @Test
    void anAbsentKeyIsUnwritten() {
        Installation installation = new Installation(map);

        assertThat(Fields.isWritten(installation, "id")).isFalse();
        assertThatThrownBy(() -> installation.id.length()).isExactlyInstanceOf(ViolationException.class);
    }

    @Test
    void aDefaultSpendsTheWriteButIsNoRewriteOfAStoredValue() {
        assertThatThrownBy(() -> new Installation(map).edition = "pro").isInstanceOf(AlreadyWrittenException.class);

        map.put("edition", "pro");

        assertThat(new Installation(map).edition).isEqualTo("pro");
    }

    @Test
    void aWriteThatTheStoreRefusesIsNotSpent() {
        Installation installation = new Installation(Map.of());

        assertThatThrownBy(() -> installation.id = "a").isInstanceOf(UnsupportedOperationException.class);

        assertThat(Fields.isWritten(installation, "id")).isFalse();
    }

    class Invoices {
        @Store
        final Map<String, Object> table = map;

        @Stored
        @Monotonic(step = 1)
        int number = 1;
    }

    @Test
    void aMonotonicFieldGoesOnFromTheStoredValue() {
        map.put("number", 70);
        Invoices invoices = new Invoices();

        assertThatThrownBy(() -> invoices.number = 2).isInstanceOf(ViolationException.class);
        invoices.number++;

        assertThat(map).containsOnly(entry("number", 71));
    }

    static class Licence {
        @Store
        static final Map<String, Object> TABLE = new HashMap<>(Map.of("holder", "ada"));

        @Stored
        @WriteOnce
        static String holder = "nobody";

        @Stored
        @WriteOnce
        static int seats;
    }

    @Test
    void staticFieldsAreJudgedAlike() {
        assertThatThrownBy(() -> Licence.holder = "bob").isInstanceOf(AlreadyWrittenException.class);
        Licence.seats = 3;
        assertThatThrownBy(() -> Licence.seats++).isInstanceOf(AlreadyWrittenException.class);

        assertThat(Licence.TABLE).containsOnly(entry("holder", "ada"), entry("seats", 3));
    }
}

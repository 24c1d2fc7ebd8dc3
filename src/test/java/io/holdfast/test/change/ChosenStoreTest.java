package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.field.Monotonic;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rejecting and applying where one tracked field chooses the store of another. */
class ChosenStoreTest {
    static class Row implements Tracked {
        final List<Map<String, Object>> table =
                List.of(new HashMap<>(Map.of("stock", 10)), new HashMap<>(Map.of("stock", 20)));

        int id;

        @Stored
        int stock;

        @Stored
        @Monotonic
        int version;

        @Store
        Map<String, Object> row() {
            return table.get(id);
        }

        List<Object> stocks() {
            return table.stream().map(row -> row.get("stock")).toList();
        }
    }

    private final Row row = new Row();
    private final Row other = new Row();

    @Test
    void aChangeBeforeTheSwitchIsAppliedAndRejectedInTheFirstStore() {
        row.stock = 11;
        row.id = 1;

        assertAppliedAndRejected(11, 20);
    }

    @Test
    void aChangeAfterTheSwitchIsAppliedAndRejectedInTheSecondStore() {
        row.id = 1;
        row.stock = 21;

        assertAppliedAndRejected(10, 21);
    }

    @Test
    void aValueThatTheFirstStoreHasAlreadyIsStillWrittenToTheSecond() {
        row.id = 1;
        row.stock = 10;

        assertAppliedAndRejected(10, 10);
    }

    @Test
    void aRuleJudgesTheValueInTheStoreThatIsWritten() {
        other.table.get(1).put("version", 9);
        row.id = 1;
        row.stock = 21;
        row.version = 5;

        assertThatThrownBy(() -> row.applyChangesTo(other)).isInstanceOf(ViolationException.class);

        assertThat(other.table).containsExactly(Map.of("stock", 10), Map.of("stock", 20, "version", 9));
        assertThat(other.id).isZero();
        assertThat(other.changes()).isEmpty();
    }

    private void assertAppliedAndRejected(int first, int second) {
        row.applyChangesTo(other);
        assertThat(other.stocks()).containsExactly(first, second);
        assertThat(other.id).isOne();

        for (Row changed : List.of(row, other)) {
            changed.rejectChanges();
            assertThat(changed.stocks()).containsExactly(10, 20);
            assertThat(changed.id).isZero();
            assertThat(changed.changes()).isEmpty();
        }
    }
}

package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class WithStoreTest {
    static class Table implements PropertyStore {
        final Map<String, Object> rows = new HashMap<>(Map.of("height", 1, "width", 2));
        BiPredicate<String, Object> fails = (key, value) -> false;
        int reads;

        @Override
        public Object get(String key) {
            reads++;
            return rows.get(key);
        }

        @Override
        public void put(String key, Object value) {
            if (fails.test(key, value)) {
                throw new UncheckedIOException(key, new IOException());
            }
            rows.put(key, value);
        }
    }

    static class Window implements ObservableBean, Tracked {
        final Events events = Events.of(this);

        @Store
        final Table table;

        @Stored
        int height = 100;

        @Stored
        int width = 200;

        @Stored
        String theme = "light";

        @WriteOnce
        String id;

        boolean open;

        Window(Table table) {
            this.table = table;
        }
    }

    private final Table table = new Table();
    private final Window window = new Window(table);

    @Test
    void aDefaultIsNoChangeEvenWithAListenerAndNoStoreYet() {
        assertThat(window.events.take()).isEmpty();
        assertThat(window.changes()).isEmpty();
        assertThat(table.reads).isZero();
    }

    @Test
    void theOldValueIsTheStoresOrElseTheDefault() {
        table.rows.put("height", 5);

        window.height = 6;
        window.width = 2;
        window.theme = "dark";

        assertThat(window.events.take())
                .isEqualTo(changesOf(window))
                .containsExactly("height: 5 -> 6", "theme: light -> dark");
    }

    @Test
    void rejectingAndApplyingWriteTheStores() {
        Window other = new Window(new Table());
        window.height = 6;
        window.theme = "dark";

        window.applyChangesTo(other);
        window.rejectChanges();

        assertThat(other.table.rows).isEqualTo(Map.of("height", 6, "width", 2, "theme", "dark"));
        assertThat(table.rows).isEqualTo(Map.of("height", 1, "width", 2, "theme", "light"));
        assertThat(window.changes()).isEmpty();
    }

    @Test
    void aWriteThatTheStoreRefusesIsNotReported() {
        table.fails = (key, value) -> true;

        assertThatThrownBy(() -> window.height = 6).isInstanceOf(UncheckedIOException.class);

        assertThat(window.events.take()).isEmpty();
        assertThat(window.changes()).isEmpty();
    }

    @Test
    void aStoreThatThrowsHalfWayLeavesNothingChanged() {
        table.fails = (key, value) -> key.equals("width");

        assertThatThrownBy(() -> edited().applyChangesTo(window))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("width");

        assertThat(table.rows).isEqualTo(Map.of("height", 1, "width", 2));
        assertThat(window.open).isFalse();
        assertThat(Fields.isWritten(window, "id")).isFalse();
        assertThat(window.events.take()).isEmpty();
        assertThat(window.changes()).isEmpty();
    }

    @Test
    void aFailedRejectCanBeRepeated() {
        window.height = 10;
        window.width = 20;
        table.fails = (key, value) -> key.equals("width");
        assertThatThrownBy(window::rejectChanges).isInstanceOf(UncheckedIOException.class);
        assertThat(table.rows).isEqualTo(Map.of("height", 10, "width", 20));

        table.fails = (key, value) -> false;
        window.rejectChanges();

        assertThat(table.rows).isEqualTo(Map.of("height", 1, "width", 2));
    }

    @Test
    void aWriteThatCannotBeTakenBackIsReportedAsAChange() {
        table.fails = (key, value) -> !value.equals(10);

        assertThatThrownBy(() -> edited().applyChangesTo(window))
                .hasMessage("width")
                .satisfies(thrown -> assertThat(thrown.getSuppressed())
                        .extracting(Throwable::getMessage)
                        .containsExactly("height"));

        assertThat(window.events.take()).isEqualTo(changesOf(window)).containsExactly("height: 1 -> 10");
    }

    @Test
    void anUnreadableValueCanBeRepairedButNotRestored() {
        table.rows.put("height", "tall");

        window.height = 3;
        window.width = 4;

        assertThat(window.events.take()).containsExactly("height: null -> 3", "width: 2 -> 4");
        assertThatThrownBy(window::rejectChanges)
                .isInstanceOf(ViolationException.class)
                .hasMessageStartingWith("WithStoreTest.Window.height could not be read");
        assertThat(window.width).isEqualTo(4);
    }

    @Test
    void applyingIsRefusedWhereThereIsNoValueToGoBackTo() {
        table.rows.put("width", "wide");

        assertThatThrownBy(() -> edited().applyChangesTo(window)).hasMessageContaining("width");

        assertThat(table.rows).isEqualTo(Map.of("height", 1, "width", "wide"));
    }

    private static Window edited() {
        Window edited = new Window(new Table());
        edited.open = true;
        edited.id = "w";
        edited.height = 10;
        edited.width = 20;
        return edited;
    }
}

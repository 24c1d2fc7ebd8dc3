package io.holdfast.test.field;

import static io.holdfast.test.field.MonotonicTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Threads;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonotonicMeetsOthersTest {
    static class Order implements Tracked {
        String note = "";

        @Monotonic
        char grade = 'a';

        @Monotonic
        double paid;
    }

    static class Settings {
        @Store
        static final Map<String, Object> SHARED = new HashMap<>();

        @Monotonic
        @Stored
        static double uptime;
    }

    static class Row {
        @Store
        final Map<String, Object> columns = new HashMap<>();

        @Monotonic
        @Stored
        int version = 1;
    }

    static class Receipt {
        @Monotonic
        @WriteOnce
        short number;
    }

    @Test
    void everyTypeOfNumberWorksWhenAjcDoesNotInline(@TempDir Path folder) {
        String uses = Stream.of("byte", "short", "char", "int", "long", "float", "double")
                .map("""
                        @Monotonic %1$s own_%1$s; @Monotonic static %1$s shared_%1$s;
                        { own_%1$s++; shared_%1$s++; sum += own_%1$s + shared_%1$s; }
                        """::formatted)
                .collect(Collectors.joining());
        Path sources = Compilers.write(
                folder.resolve("src"),
                "Main.java",
                "import io.holdfast.field.*; public class Main { int sum;" + uses
                        + "public Main() { shared_char -= sum == 14 ? 1 : 0; } }");
        Path classes = folder.resolve("classes");

        assertThat(Compilers.ajcWithoutInlining(sources, classes)).isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", classes))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith("Main.shared_char is @Monotonic, and this write would lower it");
    }

    @Test
    void aRefusedWriteDoesNotSpendAWriteOnce() {
        Receipt receipt = new Receipt();

        assertRefused(() -> receipt.number = -1);
        receipt.number = 1;
        assertThatThrownBy(() -> receipt.number = 2).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> Threads.elsewhere(() -> receipt.number = 3))
                .isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void aStoredFieldIsComparedWithItsStore() {
        Row row = new Row();
        assertRefused(() -> row.version = 0);
        row.columns.put("version", 8);
        Settings.SHARED.put("uptime", 2.5);

        assertRefused(() -> row.version = 7);
        assertRefused(() -> Settings.uptime = 2);
        row.version++;
        assertThat(row.columns).containsEntry("version", 9);
    }

    @Test
    void rejectingChangesMayNotLowerItAndThenRestoresNothing() {
        Order order = new Order();
        order.note = "gift";
        order.paid = 0.5;

        assertRefused(order::rejectChanges);
        assertThat(order.note).isEqualTo("gift");
        assertThat(Threads.elsewhere(() -> order.paid = 1)).isOne();
    }

    @Test
    void appliedChangesAreJudgedOnTheirTarget() {
        Order source = new Order();
        source.grade = 'c';
        source.paid = 2;
        Order behind = new Order();
        Order ahead = new Order();
        ahead.paid = 3;

        source.applyChangesTo(behind);
        assertRefused(() -> source.applyChangesTo(ahead));
        assertThat(Threads.elsewhere(() -> ++behind.grade)).isEqualTo('d');
        assertThat(Threads.elsewhere(() -> ++ahead.grade)).isEqualTo('b');
    }
}

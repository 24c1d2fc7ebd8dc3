package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Mutable;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.test.support.Threads;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Events and tracking where another feature can refuse, drop or alter a write. */
class WithFieldRulesTest {
    static class Invoice implements ObservableBean, Tracked, Freezable {
        String note = "draft";

        @WriteOnce
        String number;

        @WriteOnce(ignoreRewrite = true)
        String author;

        @WriteOnce(required = true)
        String payer;

        @Monotonic
        int revision = 1;

        @Mutable
        int views;
    }

    private final Invoice invoice = new Invoice();
    private final Events events = Events.of(invoice);

    @Test
    void onlyTheFirstWriteToAWriteOnceFieldIsReported() {
        invoice.number = "1";
        invoice.author = "Ada";
        invoice.payer = "Cy";

        assertThatThrownBy(() -> invoice.number = "2").isInstanceOf(AlreadyWrittenException.class);
        invoice.author = "Bob";
        invoice.note = "sent";

        assertThat(events.take())
                .isEqualTo(changesOf(invoice))
                .containsExactly(
                        "number: null -> 1", "author: null -> Ada", "payer: null -> Cy", "note: draft -> sent");
    }

    @Test
    void aListenerFindsTheFieldWrittenAndItsThrowDoesNotHandTheWriteBack() {
        invoice.addPropertyChangeListener(event -> {
            throw new IllegalArgumentException("written: " + Fields.isWritten(invoice, "number"));
        });

        assertThatThrownBy(() -> invoice.number = "1").hasMessage("written: true");
        assertThatThrownBy(() -> invoice.number = "2").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void ofRacingWritersOnlyTheWinnerIsReported() {
        for (int round = 0; round < 50; round++) {
            Invoice raced = new Invoice();
            Events heard = Events.of(raced);

            Threads.race(4, i -> raced.author = "w" + i);

            assertThat(heard.take()).isEqualTo(changesOf(raced)).containsExactly("author: null -> " + raced.author);
        }
    }

    @Test
    void aWriteOnceFieldRefusesTheWholeReject() {
        invoice.note = "sent";
        invoice.number = "1";

        assertRefused(invoice::rejectChanges, AlreadyWrittenException.class);
    }

    @Test
    void aDroppedRestoreLeavesItsChangeListed() {
        invoice.note = "sent";
        invoice.author = "Ada";

        invoice.rejectChanges();

        assertThat(invoice.note).isEqualTo("draft");
        assertThat(changesOf(invoice)).containsExactly("author: null -> Ada");
    }

    @Test
    void applyingSpendsTheOneWrite() {
        Invoice source = new Invoice();
        source.number = "1";

        source.applyChangesTo(invoice);

        assertThat(events.take()).containsExactly("number: null -> 1");
        assertThatThrownBy(() -> invoice.number = "2").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void aRefusedApplySpendsNoWrite() {
        Invoice source = new Invoice();
        source.number = "1";
        source.revision = 2;
        invoice.revision = 3;

        assertRefused(() -> source.applyChangesTo(invoice), ViolationException.class);

        invoice.number = "2";
        assertThat(invoice.number).isEqualTo("2");
    }

    @Test
    void aMonotonicFieldIsAppliedUpwardsAndNeverRestoredDownwards() {
        Invoice source = new Invoice();
        source.note = "sent";
        source.revision = 2;
        source.applyChangesTo(invoice);
        assertThat(invoice.revision).isEqualTo(2);

        assertRefused(invoice::rejectChanges, ViolationException.class);
        assertRefused(() -> invoice.revision = 0, ViolationException.class);
    }

    @Test
    void aFrozenObjectRefusesWritesRejectsAndApplies() {
        Invoice source = new Invoice();
        source.note = "other";
        invoice.note = "sent";
        invoice.freeze();

        assertRefused(() -> invoice.note = "paid", FrozenException.class);
        assertRefused(invoice::rejectChanges, FrozenException.class);
        assertRefused(() -> source.applyChangesTo(invoice), FrozenException.class);
    }

    @Test
    void aFrozenObjectStillGivesAndAcceptsItsChanges() {
        Invoice other = new Invoice();
        invoice.note = "sent";
        invoice.freeze();

        invoice.applyChangesTo(other);
        invoice.acceptChanges();

        assertThat(other.note).isEqualTo("sent");
        assertThat(invoice.changes()).isEmpty();
    }

    @Test
    void theChangesOfAFrozenObjectShowItsFrozenCollection() {
        class Basket implements Tracked, Freezable {
            List<String> items = List.of();
        }
        Basket basket = new Basket();
        Basket other = new Basket();
        List<String> written = new ArrayList<>(List.of("tea"));
        basket.items = written;

        basket.freeze();
        written.add("late");
        basket.applyChangesTo(other);

        assertThat(basket.changes().get(0).newValue()).isEqualTo(List.of("tea"));
        assertThat(other.items).containsExactly("tea");
    }

    @Test
    void aCollectionThatWasSetBackIsNoChangeAfterAFreeze() {
        class Job implements Tracked, Freezable {
            Deque<String> steps = new ArrayDeque<>();
        }
        Job job = new Job();
        job.steps = new ArrayDeque<>();
        job.rejectChanges();

        job.freeze();

        assertThat(job.changes()).isEmpty();
    }

    @Test
    void freezingACollectionIsNoChange() {
        class Tags implements ObservableBean, Tracked, Freezable {
            List<String> names = new ArrayList<>(List.of("a"));
        }
        Tags tags = new Tags();
        Events heard = Events.of(tags);

        tags.freeze();

        assertThat(tags.changes()).isEmpty();
        assertThat(heard.take()).isEmpty();
    }

    static class Trimmed implements ObservableBean, Tracked, SetHook {
        final List<Object> hooked = new ArrayList<>();
        public String title = "t";
        private String name = "n";

        void setName(String name) {
            this.name = name;
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            hooked.add(write.value());
            if (write.value() instanceof String text) {
                write.proceed(text.strip());
            }
        }
    }

    @Test
    void whatAHookLetsThroughIsReported() {
        Trimmed bean = new Trimmed();
        Events heard = Events.of(bean);

        bean.setName(" a ");
        bean.title = " b ";
        bean.title = "b ";
        bean.title = null;

        assertThat(heard.take()).isEqualTo(changesOf(bean)).containsExactly("name: n -> a", "title: t -> b");
    }

    @Test
    void rejectingAndApplyingRunNoHook() {
        Trimmed bean = new Trimmed();
        Trimmed other = new Trimmed();
        bean.setName("a");
        bean.title = "b";

        bean.applyChangesTo(other);
        bean.rejectChanges();

        assertThat(List.of(bean.name, bean.title, other.name, other.title)).containsExactly("n", "t", "a", "b");
        assertThat(bean.hooked).containsExactly("a", "b");
        assertThat(other.hooked).isEmpty();
    }

    private void assertRefused(Runnable attempt, Class<? extends RuntimeException> expected) {
        String before = state();
        events.take();

        assertThatThrownBy(attempt::run).isInstanceOf(expected);

        assertThat(state()).isEqualTo(before);
        invoice.views++;
        assertThat(events.take())
                .as("only the next write fires")
                .singleElement()
                .asString()
                .startsWith("views");
    }

    private String state() {
        return invoice.note + invoice.number + invoice.author + invoice.revision + changesOf(invoice);
    }
}

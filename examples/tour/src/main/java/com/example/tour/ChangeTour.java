package com.example.tour;

import io.holdfast.MisuseException;
import io.holdfast.change.Changes;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import java.util.List;

/** A basket line that tells its listeners what changed, and can take it back. */
final class ChangeTour {
    private ChangeTour() {}

    static final class Line implements ObservableBean, Tracked {
        private int price = 20;
        private int quantity = 1;

        @WriteOnce
        private String voucher;

        void addOne() {
            quantity++;
        }

        void redeem(String code) {
            voucher = code;
            price -= 5;
        }

        @Derived
        int getTotal() {
            return price * quantity;
        }
    }

    static void run() {
        Show.heading("ObservableBean: events with no code in the setters");
        Line line = new Line();
        line.addPropertyChangeListener(event ->
                Show.value("event " + event.getPropertyName(), event.getOldValue() + " to " + event.getNewValue()));
        line.addOne();
        Changes.batch(line, () -> {
            line.addOne();
            line.addOne();
        });
        Show.refused(
                "listen to a misspelled property",
                MisuseException.class,
                () -> line.addPropertyChangeListener("totl", event -> {}));

        Show.heading("Tracked: what changed, and back again");
        Show.value("changes", changesOf(line));
        Line saved = new Line();
        line.applyChangesTo(saved);
        Show.value("total of the line they were applied to", saved.getTotal());
        line.rejectChanges();
        Show.value("changes after rejecting them", changesOf(line));

        saved.redeem("SPRING");
        Show.refused("reject a write-once voucher", AlreadyWrittenException.class, saved::rejectChanges);
        Show.value("changes after the refusal", changesOf(saved));
    }

    private static List<String> changesOf(Tracked tracked) {
        return tracked.changes().stream()
                .map(change -> change.property().name() + " " + change.oldValue() + " to " + change.newValue())
                .toList();
    }
}

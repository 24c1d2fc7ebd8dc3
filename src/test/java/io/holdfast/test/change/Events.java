package io.holdfast.test.change;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.List;

/** A listener that keeps each event as text, such as {@code name: a -> b}. */
final class Events implements PropertyChangeListener {
    private final List<String> seen = new ArrayList<>();

    static Events of(ObservableBean bean) {
        Events events = new Events();
        bean.addPropertyChangeListener(events);
        return events;
    }

    /** An object's changes, in the same form. */
    static List<String> changesOf(Tracked tracked) {
        return tracked.changes().stream()
                .map(change -> text(change.property().name(), change.oldValue(), change.newValue()))
                .toList();
    }

    static String text(String property, Object oldValue, Object newValue) {
        return property + ": " + oldValue + " -> " + newValue;
    }

    @Override
    public synchronized void propertyChange(PropertyChangeEvent event) {
        seen.add(text(event.getPropertyName(), event.getOldValue(), event.getNewValue()));
    }

    /** The events since the last call. */
    synchronized List<String> take() {
        List<String> taken = List.copyOf(seen);
        seen.clear();
        return taken;
    }
}

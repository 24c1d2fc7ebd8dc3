package io.holdfast.store.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The items that one read of a list or set has made from a text store. Each edit is stored at once and as a whole, or throws
 * and changes nothing.
 */
final class StoredItems {
    private final TextStore store;
    private final StoredType type;

    /** What the store gave at the read, or has taken since. It is null while the items are the field's default. */
    private @Nullable Object text;

    private List<Object> items;

    StoredItems(TextStore store, StoredType type, @Nullable Object text, Collection<?> items) {
        this.store = store;
        this.type = type;
        this.text = text;
        this.items = new ArrayList<>(items);
    }

    /** The collection that the field gives. */
    Collection<Object> view() {
        return type.isSet() ? new StoredSet(this) : new StoredList(this);
    }

    /** The caller must not change them. */
    List<Object> items() {
        return items;
    }

    /** Tries a change on a copy, stores that, and gives the change's result. */
    <R> R edit(Function<List<Object>, R> change) {
        List<Object> next = new ArrayList<>(items);
        R result = change.apply(next);
        if (!next.equals(items)) {
            if (next.contains(null)) {
                throw new NullPointerException(type.name() + " is kept as text, where an item cannot be null.");
            }
            String written = type.textFor(store, type.isSet() ? new LinkedHashSet<>(next) : next);
            if (!Objects.equals(store.get(type.key()), text)) {
                throw type.stale();
            }
            store.putText(type.key(), written);
            text = written;
            items = next;
        }
        return result;
    }
}

package io.holdfast.store.internal;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;

/** A set whose edits go to a text store. It keeps the order of its items, and is serialized as a {@code LinkedHashSet}. */
@SuppressWarnings("serial") // It is always replaced.
final class StoredSet extends AbstractSet<Object> implements Serializable {
    private final transient StoredList items;

    StoredSet(StoredItems stored) {
        this.items = new StoredList(stored);
    }

    @Override
    public Iterator<Object> iterator() {
        return items.iterator();
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public boolean add(Object item) {
        return !contains(item) && items.add(item);
    }

    @Override
    public boolean addAll(Collection<?> more) {
        Set<Object> added = new LinkedHashSet<>(more);
        items.forEach(added::remove);
        return items.addAll(added);
    }

    @Override
    public boolean removeAll(Collection<?> unwanted) {
        return items.removeAll(unwanted);
    }

    @Override
    public boolean retainAll(Collection<?> wanted) {
        return items.retainAll(wanted);
    }

    @Override
    public boolean removeIf(Predicate<? super Object> unwanted) {
        return items.removeIf(unwanted);
    }

    @Override
    public void clear() {
        items.clear();
    }

    private Object writeReplace() {
        return new LinkedHashSet<>(this);
    }
}

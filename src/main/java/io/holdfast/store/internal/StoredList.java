package io.holdfast.store.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A list whose edits go to a text store. It is serialized as an {@code ArrayList}. */
@SuppressWarnings("serial") // It is always replaced.
final class StoredList extends AbstractList<Object> implements RandomAccess, Serializable {
    private final transient StoredItems stored;

    StoredList(StoredItems stored) {
        this.stored = stored;
    }

    @Override
    public Object get(int index) {
        return stored.items().get(index);
    }

    @Override
    public int size() {
        return stored.items().size();
    }

    @Override
    public Object set(int index, Object item) {
        return stored.edit(items -> items.set(index, item));
    }

    @Override
    public void add(int index, Object item) {
        resize(items -> items.add(index, item));
    }

    @Override
    public Object remove(int index) {
        Object removed = get(index);
        resize(items -> items.remove(index));
        return removed;
    }

    @Override
    public boolean addAll(Collection<?> more) {
        return addAll(size(), more);
    }

    @Override
    public boolean addAll(int index, Collection<?> more) {
        return resize(items -> items.addAll(index, more));
    }

    @Override
    public boolean removeAll(Collection<?> unwanted) {
        return resize(items -> items.removeAll(unwanted));
    }

    @Override
    public boolean retainAll(Collection<?> wanted) {
        return resize(items -> items.retainAll(wanted));
    }

    @Override
    public boolean removeIf(Predicate<? super Object> unwanted) {
        return resize(items -> items.removeIf(unwanted));
    }

    @Override
    public void replaceAll(UnaryOperator<Object> replacement) {
        change(items -> items.replaceAll(replacement));
    }

    @Override
    public void sort(@Nullable Comparator<? super Object> order) {
        change(items -> items.sort(order));
    }

    @Override
    protected void removeRange(int from, int to) {
        resize(items -> items.subList(from, to).clear());
    }

    private boolean resize(Consumer<List<Object>> change) {
        int before = size();
        change(change);
        if (size() == before) {
            return false;
        }
        modCount++;
        return true;
    }

    private void change(Consumer<List<Object>> change) {
        stored.edit(items -> {
            change.accept(items);
            return true;
        });
    }

    private Object writeReplace() {
        return new ArrayList<>(this);
    }
}

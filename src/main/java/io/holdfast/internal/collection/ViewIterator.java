package io.holdfast.internal.collection;

import java.util.Iterator;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** An iterator of a watched collection. */
class ViewIterator implements Iterator<@Nullable Object> {
    final Contents contents;

    private final Iterator<?> delegate;
    private final boolean ofEntries;

    private ViewIterator(Contents contents, Iterator<?> delegate, boolean ofEntries) {
        this.contents = contents;
        this.delegate = delegate;
        this.ofEntries = ofEntries;
    }

    @SuppressWarnings("unchecked") // The user's code sees the element type, and javac has checked it there.
    static ViewIterator of(Contents contents, Iterator<?> delegate, boolean ofEntries) {
        return delegate instanceof ListIterator<?> ofList
                ? new OfList(contents, (ListIterator<@Nullable Object>) ofList)
                : new ViewIterator(contents, delegate, ofEntries);
    }

    @Override
    public boolean hasNext() {
        contents.read();
        return delegate.hasNext();
    }

    @Override
    public @Nullable Object next() {
        contents.read();
        Object next = delegate.next();
        return ofEntries ? ViewEntry.of(contents, next) : next;
    }

    @Override
    public void remove() {
        edit(null, true, delegate::remove);
    }

    final void edit(@Nullable Object offered, boolean changes, Runnable action) {
        ElementEdit.make(contents, offered, changes, () -> {
            action.run();
            return null;
        });
    }

    private static final class OfList extends ViewIterator implements ListIterator<@Nullable Object> {
        private final ListIterator<@Nullable Object> list;

        /** What {@link #set} would replace. */
        private @Nullable Object current;

        private int editsAtCurrent;

        OfList(Contents contents, ListIterator<@Nullable Object> list) {
            super(contents, list, false);
            this.list = list;
        }

        @Override
        public @Nullable Object next() {
            return arriveAt(super.next());
        }

        @Override
        public boolean hasPrevious() {
            contents.read();
            return list.hasPrevious();
        }

        @Override
        public @Nullable Object previous() {
            contents.read();
            return arriveAt(list.previous());
        }

        @Override
        public int nextIndex() {
            return list.nextIndex();
        }

        @Override
        public int previousIndex() {
            return list.previousIndex();
        }

        @Override
        public void set(@Nullable Object element) {
            // List.set may have replaced the element since this iterator passed it, and iterators do not notice that.
            boolean changes = contents.editsSoFar() != editsAtCurrent || !Equality.isSame(current, element);
            edit(element, changes, () -> list.set(element));
            arriveAt(element);
        }

        @Override
        public void add(@Nullable Object element) {
            edit(element, true, () -> list.add(element));
        }

        private @Nullable Object arriveAt(@Nullable Object element) {
            current = element;
            editsAtCurrent = contents.editsSoFar();
            return element;
        }
    }
}

package io.holdfast.internal.collection;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entry of a watched map. */
final class ViewEntry implements Map.Entry<@Nullable Object, @Nullable Object> {
    private final Contents contents;
    private final Map.Entry<?, @Nullable Object> delegate;

    private ViewEntry(Contents contents, Map.Entry<?, @Nullable Object> delegate) {
        this.contents = contents;
        this.delegate = delegate;
    }

    @SuppressWarnings("unchecked") // The user's code sees the value type, and javac has checked it there.
    static @Nullable Object of(Contents contents, @Nullable Object entry) {
        return entry == null ? null : new ViewEntry(contents, (Map.Entry<?, @Nullable Object>) entry);
    }

    @Override
    public @Nullable Object getKey() {
        return delegate.getKey();
    }

    @Override
    public @Nullable Object getValue() {
        contents.read();
        return delegate.getValue();
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
        // The entry of a concurrent map is a copy, which may show an older value than the one that it replaces.
        boolean changes = contents.isConcurrent() || !Equality.isSame(delegate.getValue(), value);
        return ElementEdit.make(contents, value, changes, () -> delegate.setValue(value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        contents.read();
        return other == this || delegate.equals(other);
    }

    @Override
    public int hashCode() {
        contents.read();
        return delegate.hashCode();
    }

    @Override
    public String toString() {
        contents.read();
        return delegate.toString();
    }
}

package io.holdfast.internal.collection;

import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An edit of one element, through an iterator or an entry. */
final class ElementEdit implements Effect {
    private final @Nullable Object offered;
    private final boolean changes;
    private boolean made;

    private ElementEdit(@Nullable Object offered, boolean changes) {
        this.offered = offered;
        this.changes = changes;
    }

    /** Runs the action as an edit. It counts as a change if {@code changes} is true and the action does not throw. */
    static @Nullable Object make(
            Contents contents, @Nullable Object offered, boolean changes, Supplier<@Nullable Object> action) {
        ElementEdit edit = new ElementEdit(offered, changes);
        return contents.edit(edit, () -> {
            Object result = action.get();
            edit.made = true;
            return result;
        });
    }

    @Override
    public BooleanSupplier observe(Contents contents) {
        return () -> made && changes;
    }

    @Override
    public List<@Nullable Object> offered() {
        return Collections.singletonList(offered);
    }
}

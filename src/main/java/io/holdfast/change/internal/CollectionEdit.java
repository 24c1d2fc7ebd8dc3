package io.holdfast.change.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The edit that one call on a deep field's collection makes. */
final class CollectionEdit extends Edit {
    private final WatchedField field;

    /** Keeps the snapshot from one call to the next, if the call only adds. */
    private final @Nullable Holding growing;

    private CollectionEdit(Object owner, WatchedField field, @Nullable Holding growing) {
        super(owner, Listeners.activeOn(owner));
        this.field = field;
        this.growing = growing;
    }

    static @Nullable Object make(
            Object owner, WatchedField field, @Nullable Holding growing, Supplier<@Nullable Object> call) {
        CollectionEdit edit = new CollectionEdit(owner, field, growing);
        Object result;
        try {
            edit.prepare();
            result = edit.run(call);
        } catch (Throwable failure) {
            throw edit.fail(failure);
        }
        edit.close();
        return result;
    }

    /** Without a listener, only the first edit copies the collection. */
    private @Nullable Object run(Supplier<@Nullable Object> call) {
        if (tracked && !ChangeLog.knows(target, field)) {
            ChangeLog.record(target, field, field.read(target), null);
        }
        Object before = isHeard() ? reading() : null;
        try {
            return call.get();
        } finally {
            // A call that throws may have made a part of its edit.
            if (isHeard()) {
                report(field, before, reading());
            } else if (tracked) {
                // The view runs the aftermath.
                ChangeLog.INPUT.changed(target);
            }
        }
    }

    private @Nullable Object reading() {
        return growing != null ? growing.contents() : field.read(target);
    }
}

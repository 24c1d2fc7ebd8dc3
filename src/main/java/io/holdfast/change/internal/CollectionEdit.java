package io.holdfast.change.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The edit that one call on a deep field's collection makes. */
final class CollectionEdit extends Edit {
    private CollectionEdit(Object owner) {
        super(owner);
    }

    static @Nullable Object make(Object owner, WatchedField field, Supplier<@Nullable Object> call) {
        CollectionEdit edit = new CollectionEdit(owner);
        Object result;
        try {
            edit.prepare();
            result = edit.run(field, call);
        } catch (Throwable failure) {
            throw edit.fail(failure);
        }
        edit.close();
        return result;
    }

    /** Without a listener, only the first edit copies the collection. */
    private @Nullable Object run(WatchedField field, Supplier<@Nullable Object> call) {
        boolean first = tracked && !ChangeLog.knows(target, field);
        Object before = first || isHeard() ? field.read(target) : null;
        if (first) {
            ChangeLog.record(target, field, before, null);
        }
        try {
            return call.get();
        } finally {
            // A call that throws may have made a part of its edit.
            if (isHeard()) {
                report(field, before, field.read(target));
            }
        }
    }
}

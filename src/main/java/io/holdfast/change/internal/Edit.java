package io.holdfast.change.internal;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.Throwables;
import io.holdfast.internal.reflect.TypeTest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One or more writes to one object, on their way to its change log and its listeners. It must be closed or failed. */
class Edit {
    static final TypeTest TRACKED = new TypeTest(List.of(Tracked.class));
    static final TypeTest WATCHED = new TypeTest(List.of(Tracked.class, ObservableBean.class));

    final Object target;
    final boolean constructed;

    private final boolean tracked;
    private final @Nullable PendingEvents delivery;

    Edit(Object target) {
        this.target = target;
        this.constructed = !Construction.isUnderWay(target);
        this.tracked = constructed && TRACKED.matches(target);
        Listeners listeners = Listeners.activeOn(target);
        this.delivery = listeners == null ? null : PendingEvents.open(listeners);
    }

    /** Comes before the first write. */
    final void prepare() {
        if (delivery != null && constructed) {
            delivery.readDerived();
        }
    }

    /** Comes after each write that was made. */
    final void report(WatchedField field, @Nullable Object before, @Nullable Object after) {
        if (tracked && before != after) {
            ChangeLog.record(target, field, before, after);
        }
        if (delivery != null && Readings.differ(before, after)) {
            delivery.add(field.field, field.property.name(), before, after);
        }
    }

    final void close() {
        if (delivery != null) {
            delivery.close(null);
        }
    }

    /** Closes, and throws the failure as it is. */
    final RuntimeException fail(Throwable failure) {
        if (delivery != null) {
            delivery.close(failure);
        }
        throw Throwables.rethrow(failure);
    }
}

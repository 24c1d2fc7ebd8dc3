package io.holdfast.change.internal;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.Throwables;
import io.holdfast.internal.reflect.TypeTest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One or more writes to one object, on their way to its change log, its listeners and those of its ancestors. It must be
 * closed or failed.
 */
class Edit {
    static final TypeTest TRACKED = new TypeTest(List.of(Tracked.class));
    static final TypeTest WATCHED = new TypeTest(List.of(Tracked.class, ObservableBean.class));

    final Object target;
    final boolean constructed;

    /** A child that is only observable has a log too, for its parent to list. */
    final boolean tracked;

    private final @Nullable PendingEvents delivery;
    private final @Nullable Ancestors ancestors;
    private final boolean ownsAncestors;

    /** An edit of one object alone. */
    Edit(Object target) {
        this(target, Ancestors.of(target), true, null);
    }

    /** One of several edits, whose ancestors the caller prepares and closes. */
    Edit(Object target, @Nullable Ancestors ancestors) {
        this(target, ancestors, false, null);
    }

    private Edit(Object target, @Nullable Ancestors ancestors, boolean ownsAncestors, @Nullable Listeners batched) {
        this.target = target;
        this.ancestors = ancestors;
        this.ownsAncestors = ownsAncestors;
        try {
            this.constructed = !Construction.isUnderWay(target);
            this.tracked = constructed && (TRACKED.matches(target) || Parents.existFor(target));
            Listeners listeners = batched != null ? batched : Listeners.activeOn(target);
            this.delivery = listeners == null ? null : PendingEvents.open(listeners);
        } catch (Throwable failure) {
            if (ancestors != null && ownsAncestors) {
                ancestors.close(failure);
            }
            throw Throwables.rethrow(failure);
        }
    }

    /** An edit that only encloses others. It is open even without a listener, since one may be added meanwhile. */
    static Edit batch(Listeners listeners) {
        return new Edit(listeners.bean, Ancestors.of(listeners.bean), true, listeners);
    }

    /** Tells whether any listener may get an event. */
    final boolean isHeard() {
        return delivery != null || ancestors != null;
    }

    /** Comes before the first write. */
    final void prepare() {
        if (delivery != null && constructed) {
            delivery.readDerived();
        }
        if (ancestors != null && ownsAncestors) {
            ancestors.prepare();
        }
    }

    /** Comes after each write that was made. */
    final void report(WatchedField field, @Nullable Object before, @Nullable Object after) {
        if (tracked && before != after) {
            ChangeLog.record(target, field, before, after);
        }
        if (isHeard() && Readings.differ(before, after)) {
            if (delivery != null) {
                delivery.add(target, field.field, field.property.name(), before, after);
            }
            if (ancestors != null) {
                ancestors.report(target, field, before, after);
            }
        }
    }

    final void close() {
        close(null);
    }

    /** Closes, and throws the failure as it is. */
    final RuntimeException fail(Throwable failure) {
        close(failure);
        throw Throwables.rethrow(failure);
    }

    private void close(@Nullable Throwable thrown) {
        Ancestors above = ownsAncestors ? ancestors : null;
        try {
            if (delivery != null) {
                delivery.close(thrown);
            }
        } catch (Throwable fromListener) {
            if (above != null) {
                above.close(fromListener);
            }
            throw Throwables.rethrow(fromListener);
        }
        if (above != null) {
            above.close(thrown);
        }
    }
}

package io.holdfast.change.internal;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.internal.callback.Aftermath;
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
    static final TypeTest WATCHED = new TypeTest(List.of(Tracked.class, ObservableBean.class));

    final Object target;
    final boolean constructed;

    final boolean tracked;

    private final @Nullable PendingEvents delivery;
    private final @Nullable Ancestors ancestors;

    /** False for one of several edits, whose caller closes the ancestors and runs the aftermath. */
    private final boolean alone;

    private boolean owesAftermath;

    /** An edit of one object alone. */
    Edit(Object target, @Nullable Listeners listeners) {
        this(target, Ancestors.of(target), true, listeners);
    }

    /** One of several edits, whose ancestors the caller prepares and closes. */
    static Edit among(Object target, @Nullable Ancestors ancestors) {
        return new Edit(target, ancestors, false, Listeners.activeOn(target));
    }

    private Edit(Object target, @Nullable Ancestors ancestors, boolean alone, @Nullable Listeners listeners) {
        this.target = target;
        this.ancestors = ancestors;
        this.alone = alone;
        try {
            this.constructed = !Construction.isUnderWay(target);
            this.tracked = constructed && ChangeLog.isMeantFor(target);
            this.delivery = listeners == null ? null : PendingEvents.open(listeners);
        } catch (Throwable failure) {
            if (ancestors != null && alone) {
                ancestors.close(failure);
            }
            throw Throwables.rethrow(failure);
        }
    }

    /** An edit that only encloses others. It is open even without a listener, since one may be added meanwhile. */
    static Edit batch(Listeners listeners) {
        return new Edit(listeners.bean, listeners);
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
        if (ancestors != null && alone) {
            ancestors.prepare();
        }
    }

    /** Comes after each write that was made. */
    final void report(WatchedField field, @Nullable Object before, @Nullable Object after) {
        if (tracked) {
            owesAftermath |= ChangeLog.record(target, field, before, after);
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

    /** See {@link PendingEvents#touch}. */
    final void touch() {
        if (delivery != null) {
            delivery.touch();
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
        try {
            if (delivery != null) {
                delivery.close(thrown);
            }
        } catch (Throwable fromListener) {
            closeOthers(fromListener);
            throw Throwables.rethrow(fromListener);
        }
        closeOthers(thrown);
    }

    private void closeOthers(@Nullable Throwable thrown) {
        if (alone && ancestors != null) {
            Throwables.runAll(List.<Runnable>of(() -> ancestors.close(null), this::runAftermath), thrown);
        } else if (alone && owesAftermath) {
            Aftermath.run(thrown);
        }
    }

    private void runAftermath() {
        if (owesAftermath) {
            Aftermath.run(null);
        }
    }
}

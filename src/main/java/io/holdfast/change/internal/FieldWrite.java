package io.holdfast.change.internal;

import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.reflect.Throwables;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The edit that one assignment in the user's code makes.
 *
 * <p>Most writes only go to the change log. They need no object of this class, because all that {@link #end} has to know
 * from {@link #begin} is the field's old value.
 */
final class FieldWrite extends Edit {
    private WatchedField field;
    private @Nullable Object old;

    private FieldWrite(WatchedField field, Object target, @Nullable Listeners listeners) {
        super(target, listeners);
        this.field = field;
    }

    /** Tells whether a write concerns anyone. One through null is left to fail by itself. */
    static boolean isWatched(@Nullable Object target) {
        return target != null && (Listeners.activeOn(target) != null || ChangeLog.isKeptFor(target));
    }

    static @Nullable Object begin(JoinPoint.StaticPart point, Object target) {
        return begin(WatchedField.at(point), target);
    }

    /** Comes before a {@linkplain #isWatched watched} write. The caller must pass the result to {@link #end} or {@link #fail}. */
    static @Nullable Object begin(WatchedField field, Object target) {
        Listeners listeners = Listeners.activeOn(target);
        return listeners != null || field.isExternal() || Parents.areLinked(target)
                ? open(field, target, listeners)
                : field.reading(target);
    }

    static void end(JoinPoint.StaticPart point, Object target, @Nullable Object begun, @Nullable Object written) {
        end(WatchedField.at(point), target, begun, written);
    }

    /** Comes after a write that threw nothing. */
    static void end(WatchedField field, Object target, @Nullable Object begun, @Nullable Object written) {
        if (begun instanceof FieldWrite write) {
            write.end(written);
        } else if (ChangeLog.isKeptFor(target)
                && ChangeLog.record(target, field, begun, field.outcome(target, begun, written))) {
            Aftermath.run(null);
        }
    }

    /** Comes after a write that threw, and throws the failure as it is. */
    static RuntimeException fail(@Nullable Object begun, Throwable failure) {
        throw begun instanceof FieldWrite write ? write.fail(failure) : Throwables.rethrow(failure);
    }

    private static FieldWrite open(WatchedField field, Object target, @Nullable Listeners listeners) {
        FieldWrite write = new FieldWrite(field, target, listeners);
        try {
            write.prepare();
            if (write.counts()) {
                write.readOld();
            }
        } catch (Throwable failure) {
            throw write.fail(failure);
        }
        return write;
    }

    private void end(@Nullable Object written) {
        try {
            if (counts()) {
                report(field, old, field.outcome(target, old, written));
            }
        } catch (Throwable failure) {
            throw fail(failure);
        }
        close();
    }

    private void readOld() {
        try {
            field = field.pinned(target);
            old = field.read(target);
        } catch (Exception unreadable) {
            old = Readings.FAILED;
        }
    }

    /** A constructor's write to an external field only sets a default, and the store may not be there yet. */
    private boolean counts() {
        return constructed || !field.isExternal();
    }
}

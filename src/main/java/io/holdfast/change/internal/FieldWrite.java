package io.holdfast.change.internal;

import io.holdfast.internal.construction.Construction;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** The edit that one assignment in the user's code makes. */
final class FieldWrite extends Edit {
    private WatchedField field;
    private @Nullable Object old;

    private FieldWrite(WatchedField field, Object target) {
        super(target);
        this.field = field;
    }

    /** Tells whether a write concerns anyone. This is all that one without listeners costs. */
    static boolean isWatched(Object target) {
        return Listeners.activeOn(target) != null
                || ((Edit.TRACKED.matches(target) || Parents.existFor(target)) && !Construction.isUnderWay(target));
    }

    /** Comes before the write. The caller must then {@link #end} or {@link #fail} it. */
    static FieldWrite begin(JoinPoint.StaticPart point, Object target) {
        FieldWrite write = new FieldWrite(WatchedField.at(point), target);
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

    /** Comes after a write that threw nothing. */
    void end(@Nullable Object written) {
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

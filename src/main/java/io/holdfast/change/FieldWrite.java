package io.holdfast.change;

import io.holdfast.internal.Construction;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** The edit that one assignment in the user's code makes. */
final class FieldWrite extends Edit {
    private final WatchedField field;
    private @Nullable Object old;

    private FieldWrite(WatchedField field, Object target) {
        super(target);
        this.field = field;
    }

    /** Tells whether a write concerns anyone. This is all that one without listeners costs. */
    static boolean isWatched(Object target) {
        return Listeners.activeOn(target) != null
                || (TypeTest.TRACKED.matches(target) && !Construction.isUnderWay(target));
    }

    static FieldWrite open(JoinPoint.StaticPart point, Object target) {
        return new FieldWrite(WatchedField.at(point), target);
    }

    void before() {
        prepare();
        if (counts()) {
            old = field.reading(target);
        }
    }

    void after(@Nullable Object written) {
        if (counts()) {
            report(field, old, field.outcome(target, old, written));
        }
    }

    /** A constructor's write to an external field only sets a default, and the store may not be there yet. */
    private boolean counts() {
        return constructed || !field.isExternal();
    }
}

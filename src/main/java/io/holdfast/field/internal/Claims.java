package io.holdfast.field.internal;

import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.known.KnownPoint;
import java.util.Objects;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link WriteOnce} that a first write needs in a class that Holdfast's weaver has woven. It uses no
 * reflection.
 */
public final class Claims {
    private Claims() {}

    /** As {@link WriteOnceField#claim(JoinPoint.StaticPart, Object)}, for code that has read its own instance field. */
    public static @Nullable Permit claimOver(JoinPoint.StaticPart write, Object target, @Nullable Object current) {
        return claimIf(current == null, write, target);
    }

    /** The same for a whole number or a boolean. */
    public static @Nullable Permit claimOver(JoinPoint.StaticPart write, Object target, long current) {
        return claimIf(current == 0, write, target);
    }

    private static @Nullable Permit claimIf(boolean empty, JoinPoint.StaticPart write, Object target) {
        if (!empty || !KnownPoint.hasFacts(write)) {
            return WriteOnceField.claim(write, target);
        }
        Permit only = OnlyWrite.tryClaim(target, write);
        return only != null ? only : claimInState((KnownPoint) write, target);
    }

    private static @Nullable Permit claimInState(KnownPoint write, Object target) {
        KnownPoint.Note note = write.notes().find(Claims.class);
        if (note == null) {
            note = write.notes()
                    .keepFirst(Claims.class, WriteClaim.keyOf(write.within().type(), write.name()));
        }
        Permit claim = WriteClaim.tryClaim(target, (String) Objects.requireNonNull(note.value()), write.within());
        return claim != null ? claim : WriteOnceField.claim(write, target);
    }
}

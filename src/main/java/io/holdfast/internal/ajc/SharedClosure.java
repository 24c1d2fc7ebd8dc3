package io.holdfast.internal.ajc;

import io.holdfast.internal.known.KnownPoint;
import java.util.Objects;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of all of ajc's closure classes in a class that Holdfast's weaver has woven. No advice of Holdfast's
 * binds more than two values, so they are passed without an array.
 */
public final class SharedClosure extends AroundClosure {
    /** The code of one class's closures. A call of this takes about half as long as one through a method handle. */
    public interface Bodies {
        /** Does what {@code run} does in the closure with this number. */
        @Nullable
        Object run(int number, @Nullable Object @Nullable [] state, @Nullable Object first, @Nullable Object second)
                throws Throwable;
    }

    private final Bodies bodies;
    private final int number;

    private SharedClosure(@Nullable Object @Nullable [] state, int number, Bodies bodies) {
        super(state);
        this.bodies = bodies;
        this.number = number;
    }

    public static AroundClosure of(@Nullable Object[] state, int number, Bodies bodies) {
        return new SharedClosure(state, number, bodies);
    }

    /**
     * For advice that binds all that the closure's code needs. Such a closure has no state, so one serves every call.
     */
    public static AroundClosure keptAt(@Nullable KnownPoint point, int number, Bodies bodies) {
        KnownPoint.Note note = point == null ? null : point.notes().find(SharedClosure.class);
        return note != null ? (SharedClosure) Objects.requireNonNull(note.value()) : keep(point, number, bodies);
    }

    private static AroundClosure keep(@Nullable KnownPoint point, int number, Bodies bodies) {
        SharedClosure closure = new SharedClosure(null, number, bodies);
        if (point != null) {
            point.notes().keepFirst(SharedClosure.class, closure);
        }
        return closure;
    }

    AroundClosure with(@Nullable Object[] otherState) {
        return new SharedClosure(otherState, number, bodies);
    }

    @Nullable
    Object run(@Nullable Object first, @Nullable Object second) throws Throwable {
        return bodies.run(number, state, first, second);
    }

    @Override
    public @Nullable Object run(@Nullable Object[] bindings) throws Throwable {
        return run(bindings.length > 0 ? bindings[0] : null, bindings.length > 1 ? bindings[1] : null);
    }
}

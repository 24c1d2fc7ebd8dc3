package io.holdfast.lock.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.Names;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** The wording of what the lock refuses at run time. */
final class Refusals {
    private Refusals() {}

    static ViolationException upgrade(Object target, JoinPoint.@Nullable StaticPart method) {
        if (method == null) {
            return new ViolationException(
                    Names.of(target.getClass()) + " is @Guarded, and this thread asks to change it"
                            + " while only reading it, which would deadlock. Remove @Reads from the caller, or use Locks.write"
                            + " in place of Locks.read.");
        }
        return new ViolationException(JoinPoints.name(method) + " needs the lock of its @Guarded object alone, and is"
                + " called while this thread is only reading, which would deadlock. Mark it @Reads if it changes"
                + " nothing. Otherwise remove @Reads from the caller, or use Locks.write in place of Locks.read.");
    }

    static ViolationException writeWhileReading(String field) {
        return new ViolationException(
                field + " is written while this thread is only reading its @Guarded object. Remove"
                        + " @Reads from the method, or use Locks.write in place of Locks.read.");
    }

    static ViolationException writeWithoutLock(String field) {
        return new ViolationException(field + " is written without the lock of its @Guarded object. Write it in a"
                + " non-private method of that object, or inside Locks.write.");
    }
}

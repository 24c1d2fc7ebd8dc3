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
                + " method of that object that is non-private or @Writes, or inside Locks.write.");
    }

    static ViolationException awaitInMonitor(Object target) {
        return new ViolationException(Names.of(target.getClass()) + " is @Guarded, and this thread calls Locks.await"
                + " inside synchronized on it, which would keep the other threads out while it waits. Remove"
                + " synchronized: the lock takes its place.");
    }

    static ViolationException forwardedWhileWaiting(Object target) {
        return new ViolationException(Names.of(target.getClass()) + " was forwarded while this thread waited for it in"
                + " Locks.await, so the lock that the thread holds is no longer the right one. Make the call again.");
    }
}

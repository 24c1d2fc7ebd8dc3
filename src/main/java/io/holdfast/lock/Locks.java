package io.holdfast.lock;

import io.holdfast.lock.internal.ObjectLock;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes several calls on a {@link Guarded} object one atomic step. */
public final class Locks {
    private Locks() {}

    /**
     * Runs a step as a {@link Reads} method of the object would run, and gives its result.
     *
     * @throws io.holdfast.MisuseException if the object is not {@link Guarded}
     * @throws io.holdfast.NotWovenException if its class was not woven
     */
    public static <T extends @Nullable Object> T read(Object object, Supplier<T> step) {
        Objects.requireNonNull(step, "step");
        Lock held = ObjectLock.share(ObjectLock.subject(object));
        try {
            return step.get();
        } finally {
            held.unlock();
        }
    }

    /**
     * Runs a step while holding the object's lock alone.
     *
     * @throws io.holdfast.ViolationException if this thread is only reading the object
     * @throws io.holdfast.MisuseException if the object is not {@link Guarded}
     * @throws io.holdfast.NotWovenException if its class was not woven
     */
    public static void write(Object object, Runnable step) {
        Objects.requireNonNull(step, "step");
        Lock held = ObjectLock.own(ObjectLock.subject(object), null);
        try {
            step.run();
        } finally {
            held.unlock();
        }
    }
}

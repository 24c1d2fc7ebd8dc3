package io.holdfast.lock;

import io.holdfast.lock.internal.ObjectLock;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes several calls on a {@link Guarded} object one atomic step, by holding the object's lock across them.
 *
 * <pre>{@code
 * @Guarded
 * class Account {
 *     private int balance = 100;
 *
 *     @Reads
 *     int balance() { return balance; }
 *
 *     void withdraw(int amount) { balance -= amount; }
 * }
 *
 * Account account = new Account();
 * Locks.write(account, () -> {
 *     if (account.balance() >= 70) {
 *         account.withdraw(70);
 *     }
 * });
 * account.balance(); // => 30
 * }</pre>
 */
public final class Locks {
    private Locks() {}

    /**
     * Runs a step while holding the object's lock shared, as a {@link Reads} method does, and returns the step's
     * result.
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
     * Runs a step while holding the object's lock exclusively.
     *
     * @throws io.holdfast.ViolationException if this thread holds only the shared lock of the object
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

package io.holdfast.lock;

import io.holdfast.lock.internal.ObjectLock;
import io.holdfast.lock.internal.Waiter;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes several calls on a {@link Guarded} object one atomic step, by holding the object's lock across them, and
 * lets a thread wait for the object to change.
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
        ObjectLock held = ObjectLock.share(ObjectLock.subject(object));
        try {
            return step.get();
        } finally {
            held.release(true);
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
        ObjectLock held = ObjectLock.own(ObjectLock.subject(object));
        try {
            step.run();
        } finally {
            held.release(false);
        }
    }

    /**
     * Waits until a condition holds, and lets other threads use the object meanwhile.
     *
     * <pre>{@code
     * @Guarded
     * class Mailbox {
     *     private String letter;
     *
     *     void put(String text) { letter = text; }
     *
     *     String read() throws InterruptedException {
     *         Locks.await(this, () -> letter != null);
     *         return letter;
     *     }
     * }
     *
     * Mailbox mailbox = new Mailbox();
     * CompletableFuture.runAsync(() -> mailbox.put("hello"));
     * mailbox.read(); // => hello
     * }</pre>
     *
     * <p>The condition is evaluated under the lock: at once, and again whenever a writer has released the lock. It must
     * depend only on the object's state, and must change nothing. While it waits, the thread gives up all its holds on this
     * object's lock, shared or exclusive. It has them again when this method returns or throws, so a caller that holds the
     * lock finds the condition still true.
     *
     * <p>Unless the caller holds the lock exclusively, the condition runs under the shared lock, so neither a reader nor a
     * writer that waits for a reader holds it up. If the condition of a caller without the lock calls a method of the object
     * that is not {@link Reads}, it is abandoned at that call, and from then on runs under the exclusive lock.
     *
     * @throws InterruptedException if the thread is interrupted before or while it waits
     * @throws io.holdfast.ViolationException if the thread is inside {@code synchronized} on the object, or if the object
     *     is forwarded or invalidated while one of its methods waits
     * @throws io.holdfast.MisuseException if the object is not {@link Guarded}
     * @throws io.holdfast.NotWovenException if its class was not woven
     */
    public static void await(Object object, BooleanSupplier condition) throws InterruptedException {
        Waiter.await(object, condition, null);
    }

    /**
     * As {@link #await(Object, BooleanSupplier)}, but gives up after a time. The condition is evaluated once more when the
     * time is up.
     *
     * <p>For a caller that holds no lock, the limit also covers getting the lock, with about a millisecond's grace. So the
     * result is false, whatever the condition would say, if a writer keeps the lock for all that time. A reader has that
     * effect only on a condition that needs the exclusive lock. A caller that holds the lock must get it back first, so a
     * thread that keeps it from doing so delays the return. The limit never cuts the condition itself short, not even where
     * that waits for another object's lock.
     *
     * @param limit how long to wait. With zero or less, the condition is asked only for its present answer.
     * @return true if the condition was found to hold, and false if the time ran out
     * @throws InterruptedException if the thread is interrupted before or while it waits
     */
    public static boolean await(Object object, BooleanSupplier condition, Duration limit) throws InterruptedException {
        return Waiter.await(object, condition, Objects.requireNonNull(limit, "limit"));
    }
}

package io.holdfast.lock.internal;

import io.holdfast.internal.callback.Callbacks;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One call of {@code Locks.await}. It waits on a condition of the exclusive lock, whatever its thread held before. */
public final class Waiter {
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

    private final BooleanSupplier condition;
    private final boolean timed;
    private final long start = System.nanoTime();
    private final long limit;

    private Waiter(BooleanSupplier condition, @Nullable Duration limit) {
        this.condition = Objects.requireNonNull(condition, "condition");
        this.timed = limit != null;
        if (limit == null || limit.isNegative()) {
            this.limit = 0;
        } else {
            this.limit = limit.compareTo(LONGEST) < 0 ? limit.toNanos() : Long.MAX_VALUE;
        }
    }

    /** Tells whether the condition came true within the limit, if there is one. */
    public static boolean await(Object object, BooleanSupplier condition, @Nullable Duration limit)
            throws InterruptedException {
        Waiter waiter = new Waiter(condition, limit);
        Object owner = ObjectLock.subject(object);
        if (Thread.holdsLock(owner)) {
            throw Refusals.awaitInMonitor(owner);
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        ObjectLock guard = ObjectLock.of(owner);
        boolean holdsLock = guard.lock.isWriteLockedByCurrentThread() || guard.lock.getReadHoldCount() > 0;
        return holdsLock ? waiter.fromInside(owner, guard) : waiter.fromOutside(owner);
    }

    /**
     * Waits for a thread that does not hold the lock. If the object is forwarded meanwhile, it can wait on the
     * survivor.
     */
    private boolean fromOutside(Object first) throws InterruptedException {
        Object owner = first;
        while (true) {
            ObjectLock guard = ObjectLock.of(owner);
            Lock exclusive = guard.lock.writeLock();
            if (!timed) {
                exclusive.lockInterruptibly();
            } else if (!exclusive.tryLock(nanosLeft(), TimeUnit.NANOSECONDS)) {
                return false;
            }
            try {
                Outcome outcome = untilDecided(owner, guard);
                if (outcome != Outcome.FORWARDED) {
                    return outcome == Outcome.HOLDS;
                }
                owner = Callbacks.resolve(owner);
            } finally {
                exclusive.unlock();
            }
        }
    }

    private boolean fromInside(Object owner, ObjectLock guard) throws InterruptedException {
        if (condition.getAsBoolean()) {
            return true;
        }
        if (timed && nanosLeft() <= 0) {
            return false;
        }
        ReentrantReadWriteLock lock = guard.lock;
        if (lock.isWriteLockedByCurrentThread()) {
            // The caller may have written, and this is the end of its turn.
            guard.wakeWaiters();
        }
        // A condition does not keep track of shared holds, and a reader cannot get the exclusive lock.
        int sharedHolds = lock.getReadHoldCount();
        for (int i = 0; i < sharedHolds; i++) {
            lock.readLock().unlock();
        }
        lock.writeLock().lock();
        try {
            Outcome outcome = untilDecided(owner, guard);
            if (outcome == Outcome.FORWARDED) {
                throw Refusals.forwardedWhileWaiting(owner);
            }
            return outcome == Outcome.HOLDS;
        } finally {
            for (int i = 0; i < sharedHolds; i++) {
                lock.readLock().lock();
            }
            lock.writeLock().unlock();
        }
    }

    /**
     * Waits until the condition holds, the time is up or the object is forwarded. A waiter that goes back to sleep
     * signals nobody, or two waiters would keep each other awake.
     */
    private Outcome untilDecided(Object owner, ObjectLock guard) throws InterruptedException {
        guard.endSetUp(owner);
        while (Callbacks.resolve(owner) == owner) {
            if (condition.getAsBoolean()) {
                return Outcome.HOLDS;
            }
            if (!timed) {
                guard.changed().await();
            } else if (nanosLeft() > 0) {
                guard.changed().awaitNanos(nanosLeft());
            } else {
                return Outcome.TOO_LATE;
            }
        }
        return Outcome.FORWARDED;
    }

    private long nanosLeft() {
        return limit - (System.nanoTime() - start);
    }

    private enum Outcome {
        HOLDS,
        TOO_LATE,
        FORWARDED
    }
}

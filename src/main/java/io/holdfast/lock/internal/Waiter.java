package io.holdfast.lock.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.holdfast.internal.callback.Callbacks;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code Locks.await}. It takes the lock to evaluate the condition, and sleeps without it until a writer has
 * finished. It takes the lock shared, so that readers do not delay it, unless the caller or the condition is a writer.
 */
public final class Waiter {
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);
    private static final long SHORTEST_QUEUING = MILLISECONDS.toNanos(1);
    private static final long LONGEST_QUEUING = MILLISECONDS.toNanos(100);

    private final BooleanSupplier condition;
    private final long start = System.nanoTime();
    private final long limit;

    /** Whether the thread held the lock when it called. It must then have it back, whatever the limit. */
    private final boolean inside;

    private Object owner;
    private ObjectLock guard;
    private boolean exclusive;

    // The caller's holds that it has given up and not got back yet.
    private int exclusiveHolds;
    private int sharedHolds;

    private Waiter(Object owner, BooleanSupplier condition, @Nullable Duration limit) {
        this.condition = condition;
        if (limit == null || limit.compareTo(LONGEST) >= 0) {
            this.limit = Long.MAX_VALUE;
        } else {
            this.limit = limit.isNegative() ? 0 : limit.toNanos();
        }
        this.owner = owner;
        this.guard = ObjectLock.of(owner);
        this.exclusive = guard.lock.isWriteLockedByCurrentThread();
        this.inside = exclusive || guard.lock.getReadHoldCount() > 0;
    }

    /** Tells whether the condition came true within the limit, if there is one. */
    public static boolean await(Object object, BooleanSupplier condition, @Nullable Duration limit)
            throws InterruptedException {
        Objects.requireNonNull(condition, "condition");
        Object owner = ObjectLock.subject(object);
        if (Thread.holdsLock(owner)) {
            throw Refusals.awaitInMonitor(owner);
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        Waiter waiter = new Waiter(owner, condition, limit);
        return waiter.inside ? waiter.fromInside() : waiter.untilDecided();
    }

    private boolean fromInside() throws InterruptedException {
        if (condition.getAsBoolean()) {
            return true;
        }
        if (nanosLeft() <= 0) {
            return false;
        }
        try {
            giveUpHolds();
            return untilDecided();
        } finally {
            retakeHolds();
        }
    }

    /** A waiter that goes back to sleep wakes nobody, or two waiters would keep each other awake. */
    private boolean untilDecided() throws InterruptedException {
        while (true) {
            Lock held = exclusive ? own() : share();
            if (held == null) {
                return false;
            }
            CountDownLatch change;
            try {
                guard.endSetUp(owner);
                if (followForward()) {
                    continue;
                }
                Trial.Outcome outcome = Trial.of(condition, guard);
                if (outcome == Trial.Outcome.WRITES) {
                    exclusive = true;
                    continue;
                }
                if (outcome == Trial.Outcome.HOLDS || nanosLeft() <= 0) {
                    // Before the lock is released, so that no writer gets between the answer and the caller.
                    retakeHolds();
                    return outcome == Trial.Outcome.HOLDS;
                }
                change = guard.nextChange();
            } finally {
                held.unlock();
            }
            // At the limit too, the condition is evaluated once more.
            change.await(nanosLeft(), NANOSECONDS);
        }
    }

    /** Turns to the survivor if the object has been forwarded. Only a caller that holds no lock can do that. */
    private boolean followForward() {
        Object survivor = Callbacks.resolve(owner);
        if (survivor == owner) {
            return false;
        }
        if (inside) {
            throw Refusals.forwardedWhileWaiting(owner);
        }
        owner = survivor;
        guard = ObjectLock.of(survivor);
        return true;
    }

    private @Nullable Lock own() throws InterruptedException {
        Lock lock = guard.lock.writeLock();
        return lock.tryLock(nanosForLock(), NANOSECONDS) ? lock : null;
    }

    /**
     * Overtakes a writer that is queued behind a slow reader. It queues for a moment first, or threads that ask again and
     * again would keep that writer out for good.
     */
    private @Nullable Lock share() throws InterruptedException {
        Lock lock = guard.lock.readLock();
        long queuing = SHORTEST_QUEUING;
        while (!lock.tryLock(queuing, NANOSECONDS) && !lock.tryLock()) {
            long left = nanosForLock();
            if (left <= 0) {
                return null;
            }
            queuing = Math.min(Math.min(2 * queuing, LONGEST_QUEUING), left);
        }
        return lock;
    }

    private void giveUpHolds() {
        ReentrantReadWriteLock lock = guard.lock;
        for (; lock.getReadHoldCount() > 0; sharedHolds++) {
            guard.release(true);
        }
        // The caller may have written, so the last of these wakes the other waiters.
        for (; lock.isWriteLockedByCurrentThread(); exclusiveHolds++) {
            guard.release(false);
        }
    }

    private void retakeHolds() {
        for (; exclusiveHolds > 0; exclusiveHolds--) {
            guard.lock.writeLock().lock();
        }
        Lock shared = guard.lock.readLock();
        for (; sharedHolds > 0; sharedHolds--) {
            if (!shared.tryLock()) {
                shared.lock();
            }
        }
    }

    private long nanosForLock() {
        return inside ? Long.MAX_VALUE : nanosLeft();
    }

    private long nanosLeft() {
        return limit - (System.nanoTime() - start);
    }
}

package io.holdfast.lock.internal;

import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import io.holdfast.internal.verify.Verifier;
import io.holdfast.lock.Guarded;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The lock of one {@link Guarded} object, made at first need. A method that returns a lock has taken it, and the caller
 * must {@link #release} it.
 *
 * <p>Between construction and the first use of the lock, one thread may write the fields without holding it, as a
 * framework or a {@code clone()} does to fill a new object. That time is the object's <em>set-up</em>.
 */
public final class ObjectLock extends Cell {
    private static final Object KEY = new Object();
    private static final int HASH = 0;
    private static final ClassCache<Boolean> GUARDED = new ClassCache<>(new Function<>() {
        @Override
        public Boolean apply(Class<?> type) {
            return ReflectedType.inherits(type, Guarded.class);
        }
    });

    /** A thread with this many holds of one lock may be in a runaway recursion. */
    private static final int DEEP = 64;

    // Thread ids are positive.
    private static final long NOBODY = 0;
    private static final long IN_USE = -1;

    final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();

    // The lock guards these two. Readers change them too, but only to end the set-up or to ask for one more review.

    /** The id of the thread that is setting the object up without the lock, or NOBODY, or IN_USE. */
    private long setUpBy = NOBODY;

    /** Set when the next holder has more to do than to take the lock: see {@link #review}. */
    private boolean needsReview = true;

    /** By thread id, the survivor's lock that a method holds because this object was forwarded while it waited. */
    private volatile @Nullable ConcurrentMap<Long, Hold> diverted;

    /** What the threads in {@code Locks.await} sleep on. The lock guards it, and among readers this object's monitor. */
    private @Nullable CountDownLatch nextChange;

    private record Hold(ObjectLock guard, boolean reads) {}

    private ObjectLock() {
        super(KEY, HASH);
    }

    /** The object that an API call means, which must be {@link Guarded}. */
    public static Object subject(Object object) {
        Object subject = Subjects.of(Objects.requireNonNull(object, "object"));
        if (!GUARDED.get(subject.getClass())) {
            throw LockRules.NO_LOCK.misuse(Names.of(subject.getClass()));
        }
        return subject;
    }

    /** Takes the lock for reading. */
    public static ObjectLock share(Object target) {
        return take(target, null, true);
    }

    /** Takes the lock exclusively. */
    public static ObjectLock own(Object target) {
        return take(target, null, false);
    }

    /** Takes the lock for a method, which must end with {@link #leave}. */
    public static void enter(Object target, JoinPoint.StaticPart method, boolean reads) {
        ObjectLock guard = of(target);
        guard.acquire(target, method, reads);
        Object successor = guard.needsReview ? guard.review(target, reads) : null;
        if (successor != null) {
            guard.divert(new Hold(take(successor, method, reads), reads));
        }
    }

    public static void leave(Object target, boolean reads) {
        ObjectLock guard = of(target);
        ConcurrentMap<Long, Hold> others = guard.diverted;
        Hold held = others == null ? null : others.remove(Thread.currentThread().getId());
        if (held != null) {
            held.guard().release(held.reads());
        } else {
            guard.release(reads);
        }
    }

    /** Gives up one hold. A writer's last one wakes the waiting threads. */
    public void release(boolean reads) {
        if (reads) {
            lock.readLock().unlock();
            return;
        }
        CountDownLatch awaited = nextChange;
        if (awaited == null || lock.getWriteHoldCount() > 1) {
            lock.writeLock().unlock();
            return;
        }
        nextChange = null;
        lock.writeLock().unlock();
        awaited.countDown();
    }

    /** Gives a latch that opens when the next writer has finished. The caller holds the lock, shared or exclusive. */
    synchronized CountDownLatch nextChange() {
        if (nextChange == null) {
            nextChange = new CountDownLatch(1);
        }
        return nextChange;
    }

    /** Tells whether this thread holds the lock, but only for reading. */
    public static boolean isReader(Object target) {
        return of(target).isReading();
    }

    /** Runs one of Holdfast's own steps under the lock of exactly this object. */
    static <T extends @Nullable Object> T around(Object target, boolean writes, Supplier<T> step) {
        ObjectLock guard = of(target);
        guard.acquire(target, null, !writes);
        try {
            guard.endSetUp(target);
            return step.get();
        } finally {
            if (writes) {
                guard.needsReview = true;
            }
            guard.release(!writes);
        }
    }

    /** As {@link #around} for a step that writes. Settling the result ends the step. */
    static Permit hold(Object target) {
        ObjectLock guard = of(target);
        guard.acquire(target, null, false);
        guard.endSetUp(target);
        return written -> {
            guard.needsReview = true;
            guard.release(false);
        };
    }

    /** The common case of a field write, which needs no {@link #permit}. */
    public static boolean isWritable(@Nullable Object target) {
        // A write through null is left to fail by itself.
        if (target == null) {
            return true;
        }
        ObjectLock guard = find(target);
        return guard == null ? Construction.isUnderWay(target) : guard.lock.isWriteLockedByCurrentThread();
    }

    public static Permit permit(Object target, JoinPoint.StaticPart write) {
        return permit(target, () -> JoinPoints.name(write));
    }

    /**
     * Judges a field write. Taking the lock for just the write would lose updates, because {@code other.count++} has read
     * its value by then. That is safe only if nobody else can have written since: no other thread has written, with the
     * lock or without it.
     */
    static Permit permit(Object target, Supplier<String> field) {
        if (isWritable(target)) {
            return Permit.GRANTED;
        }
        ObjectLock guard = of(target);
        if (guard.isReading()) {
            Trial.noteRefusal(guard);
            throw Refusals.writeWhileReading(field.get());
        }
        if (Construction.isUnderWay(target)) {
            return Permit.GRANTED;
        }
        Lock exclusive = guard.lock.writeLock();
        if (exclusive.tryLock()) {
            long self = Thread.currentThread().getId();
            if (guard.setUpBy == NOBODY || guard.setUpBy == self) {
                guard.setUpBy = self;
                return written -> exclusive.unlock();
            }
            exclusive.unlock();
        }
        throw Refusals.writeWithoutLock(field.get());
    }

    private static ObjectLock take(Object target, JoinPoint.@Nullable StaticPart method, boolean reads) {
        Object owner = target;
        while (true) {
            ObjectLock guard = of(owner);
            guard.acquire(owner, method, reads);
            Object successor = guard.needsReview ? guard.review(owner, reads) : null;
            if (successor == null) {
                return guard;
            }
            owner = successor;
        }
    }

    private static @Nullable ObjectLock find(Object target) {
        return (ObjectLock) States.find(target, KEY, HASH);
    }

    static ObjectLock of(Object target) {
        ObjectLock guard = find(target);
        return guard != null ? guard : create(target);
    }

    private static ObjectLock create(Object target) {
        // The object may have been made without a constructor, which is where a class is usually verified.
        Verifier.verify(target.getClass());
        return States.add(target, new ObjectLock());
    }

    private synchronized void divert(Hold held) {
        ConcurrentMap<Long, Hold> others = Objects.requireNonNullElseGet(diverted, ConcurrentHashMap::new);
        others.put(Thread.currentThread().getId(), held);
        diverted = others;
    }

    private void acquire(Object owner, JoinPoint.@Nullable StaticPart method, boolean reads) {
        if (reads) {
            if (lock.getReadLockCount() >= DEEP && lock.getReadHoldCount() >= DEEP) {
                Headroom.demand();
            }
            lock.readLock().lock();
            return;
        }
        if (lock.getWriteHoldCount() >= DEEP) {
            Headroom.demand();
        }
        // A reader always fails this attempt, so the uncontended call need not ask whether it is one.
        if (!lock.writeLock().tryLock()) {
            if (isReading()) {
                Trial.noteRefusal(this);
                throw Refusals.upgrade(owner, method);
            }
            lock.writeLock().lock();
        }
    }

    private boolean isReading() {
        return lock.getReadHoldCount() > 0 && !lock.isWriteLockedByCurrentThread();
    }

    /**
     * Runs when the lock is first taken, and after each of Holdfast's own writing steps, which may have put another object
     * in the owner's place while this thread waited. Gives that object, whose lock is the one to hold, or null. The lock
     * stays held only with null.
     */
    private @Nullable Object review(Object owner, boolean reads) {
        boolean keep = false;
        try {
            Object resolved = Callbacks.resolve(owner);
            if (resolved != owner) {
                return resolved;
            }
            endSetUp(owner);
            needsReview = setUpBy != IN_USE;
            keep = true;
            return null;
        } finally {
            if (!keep) {
                release(reads);
            }
        }
    }

    /**
     * Ends the set-up, unless the object is under construction or this thread is in a {@code clone()}, which may call
     * the methods of its copy and then go on setting it up. The caller holds the lock.
     */
    void endSetUp(Object owner) {
        if (setUpBy == IN_USE || Construction.isUnderWay(owner)) {
            return;
        }
        long self = Thread.currentThread().getId();
        if ((setUpBy != NOBODY && setUpBy != self) || !Cloning.isUnderWay()) {
            setUpBy = IN_USE;
        } else if (lock.isWriteLockedByCurrentThread()) {
            setUpBy = self;
        }
    }
}

package io.holdfast.cache.internal;

import io.holdfast.cache.Once;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.known.Replaced;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.reflect.TypeTest;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.MethodCells;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * What one method of one owner keeps. Its key is the method's join point, which the advice has at hand.
 *
 * <p>Reading takes no lock. Every change holds this cell's monitor, and never around the method's
 * body, a wait or a call of a future. Results are kept {@linkplain MethodCells#mask masked}, so that null can mean "none".
 */
public final class Memo extends Cell {
    private static final TypeTest FUTURES = new TypeTest(List.of(Future.class, CompletionStage.class));

    /** In nanoseconds, or {@link CachedMethod#FOREVER}. */
    private final long ttl;

    // A result that lasts is the cell's value, so that a hit on a lazy method does not ask whether it can expire
    // or fail.
    private volatile @Nullable Provisional provisional;

    private @Nullable Computation running;
    private boolean runningIsStale;

    /** What each freeze has replaced during the running computation, whose result may still show those values. */
    private @Nullable List<Replaced> replacedWhileRunning;

    private @Nullable Semaphore runEnded;
    private int suspensions;

    /** Null unless the weaver has given the method a field. The memo then serves only until its result moves there. */
    private final @Nullable PendingResult pending;

    private boolean retired;

    Memo(JoinPoint.StaticPart point, long ttl, @Nullable PendingResult pending) {
        super(point, MethodCells.hash(point));
        this.ttl = ttl;
        this.pending = pending;
    }

    /** A memo that only hands out a result. */
    static Memo holding(JoinPoint.StaticPart point, @Nullable Object result) {
        Memo memo = new Memo(point, CachedMethod.FOREVER, null);
        memo.value = MethodCells.mask(result);
        return memo;
    }

    MethodModel method() {
        return CachedMethod.at((JoinPoint.StaticPart) key).model();
    }

    /** The masked result, or null if there is no valid one. */
    public @Nullable Object kept() {
        Object result = value;
        if (result != null) {
            return result;
        }
        Provisional held = unexpired();
        if (held == null) {
            return null;
        }
        FutureWatch.Outcome outcome = held.future == null ? null : held.future.outcome();
        if (outcome == null || outcome == FutureWatch.Outcome.PENDING) {
            return held.result;
        }
        boolean succeeded = outcome == FutureWatch.Outcome.SUCCEEDED;
        settle(held, succeeded);
        return succeeded ? held.result : null;
    }

    /** Gives a watch if the result is a future whose failure is to drop it. A {@code @Once} method never runs again. */
    @Nullable
    FutureWatch watchOf(@Nullable Object result) {
        return result != null && FUTURES.matches(result) && !method().has(Once.class) ? FutureWatch.of(result) : null;
    }

    /** Lets the candidate run if nothing is kept or running. Gives the one that runs now, or null if a result is kept. */
    synchronized @Nullable Computation claim(Computation candidate) {
        if (running == null && present() == null) {
            provisional = null;
            runningIsStale = suspensions > 0;
            running = candidate;
        }
        return running;
    }

    /** Ends a computation's claim, if it has one, and keeps its masked result unless that is null or stale. */
    synchronized void release(Computation computation, @Nullable Object result, @Nullable FutureWatch future) {
        if (running != computation) {
            return;
        }
        if (result != null && !runningIsStale) {
            if (ttl == CachedMethod.FOREVER && future == null) {
                value = result;
            } else {
                provisional = new Provisional(result, Ticker.nanos(), future);
            }
        }
        if (runEnded != null) {
            runEnded.release();
            runEnded = null;
        }
        running = null;
        List<Replaced> missed = replacedWhileRunning;
        if (missed != null) {
            replacedWhileRunning = null;
            for (Replaced replaced : missed) {
                forget(replaced);
            }
        }
        moveIntoField();
    }

    /** Drops a future that has failed, and makes one that has succeeded an ordinary result, unless it is gone already. */
    private synchronized void settle(Provisional held, boolean succeeded) {
        if (provisional != held) {
            return;
        }
        if (succeeded && ttl == CachedMethod.FOREVER) {
            value = held.result;
            moveIntoField();
        }
        provisional = succeeded && ttl != CachedMethod.FOREVER ? new Provisional(held.result, held.since, null) : null;
    }

    private void moveIntoField() {
        Object kept = value;
        if (pending != null && kept != null) {
            pending.complete((KnownPoint) key, MethodCells.unmask(kept));
            retired = true;
        }
    }

    /** As {@link #forget}. Fails if the result has moved into the method's field. */
    synchronized boolean tryForget(Replaced replaced) {
        if (!retired) {
            forget(replaced);
        }
        return !retired;
    }

    /**
     * Drops a result that shows a replaced value. A {@code @Once} method must not run again, so its result is never
     * dropped, and is exchanged for the substitute if it is such a value itself.
     */
    @Override
    protected synchronized void forget(Replaced replaced) {
        Object result = present();
        if (result == null) {
            forgetAfterRun(replaced);
        } else if (method().has(Once.class)) {
            Object substitute = replaced.substituteFor(result);
            if (substitute != null && ReflectedType.of(substitute.getClass()).isA(method().returnType())) {
                value = substitute;
            }
        } else if (replaced.isShownBy(result)) {
            value = null;
            provisional = null;
        }
    }

    /** Waits until this computation has no claim any more. */
    void awaitEnd(Computation computation) {
        Semaphore ended = endOf(computation);
        if (ended != null) {
            ended.acquireUninterruptibly();
            ended.release();
        }
    }

    /**
     * Drops the result, and that of any computation that is under way or starts before {@link #resume}. Fails if the
     * result has moved into the method's field.
     */
    synchronized boolean suspend() {
        if (retired) {
            return false;
        }
        suspensions++;
        runningIsStale = true;
        value = null;
        provisional = null;
        return true;
    }

    synchronized void resume() {
        suspensions--;
    }

    private void forgetAfterRun(Replaced replaced) {
        if (running == null) {
            return;
        }
        if (replacedWhileRunning == null) {
            replacedWhileRunning = new ArrayList<>(1);
        }
        replacedWhileRunning.add(replaced);
    }

    private synchronized @Nullable Semaphore endOf(Computation computation) {
        if (running != computation) {
            return null;
        }
        if (runEnded == null) {
            runEnded = new Semaphore(0);
        }
        return runEnded;
    }

    /** As {@link #kept}, but it does not ask a future how it has ended. The caller holds the monitor. */
    private @Nullable Object present() {
        Provisional held = unexpired();
        return held != null ? held.result : value;
    }

    private @Nullable Provisional unexpired() {
        Provisional held = provisional;
        // A difference, not a deadline, because the clock may wrap.
        return held != null && (ttl == CachedMethod.FOREVER || Ticker.nanos() - held.since < ttl) ? held : null;
    }

    /** A result that can expire, or a future that can still fail. */
    private static final class Provisional {
        final Object result;
        final long since;
        final @Nullable FutureWatch future;

        Provisional(Object result, long since, @Nullable FutureWatch future) {
            this.result = result;
            this.since = since;
            this.future = future;
        }
    }
}

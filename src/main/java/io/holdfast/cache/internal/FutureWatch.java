package io.holdfast.cache.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Tells how a kept future has ended. Both methods call the future's own code, so the caller must hold no monitor.
 *
 * <p>A future is asked whenever that is possible. A callback would be too late for a retry that the user makes in a
 * callback of their own, which can run first. A watch never refers to the cache or its owner.
 */
abstract class FutureWatch {
    enum Outcome {
        PENDING,
        SUCCEEDED,
        FAILED
    }

    /** Never blocks. A future that refuses to tell is pending, and so stays in the cache. */
    abstract Outcome outcome();

    /** The watch of a {@code Future} or a {@code CompletionStage}. */
    static FutureWatch of(Object future) {
        if (future instanceof CompletableFuture<?> completable && !answers(completable)) {
            return new OfMinimalStage(completable);
        }
        return future instanceof Future<?> plain ? new OfFuture(plain) : OfStage.watch((CompletionStage<?>) future);
    }

    @SuppressWarnings("ReturnValueIgnored") // Only whether it throws matters.
    private static boolean answers(Future<?> future) {
        try {
            future.isDone();
            return true;
        } catch (RuntimeException refusesToTell) {
            return false;
        }
    }

    /** The JDK's minimal stage is a {@code CompletableFuture} that refuses every question. */
    private static final class OfMinimalStage extends FutureWatch {
        private static final Object STILL_PENDING = new Object();
        private static final CompletableFuture<Object> FALLBACK = CompletableFuture.completedFuture(STILL_PENDING);

        private final CompletableFuture<?> future;

        OfMinimalStage(CompletableFuture<?> future) {
            this.future = future;
        }

        @Override
        Outcome outcome() {
            // This has the outcome of the first that is done. Unlike toCompletableFuture(), it leaves no dependent
            // behind.
            CompletableFuture<Object> first = CompletableFuture.anyOf(future, FALLBACK);
            if (first.isCompletedExceptionally()) {
                return Outcome.FAILED;
            }
            return first.join() == STILL_PENDING ? Outcome.PENDING : Outcome.SUCCEEDED;
        }
    }

    private static final class OfFuture extends FutureWatch {
        private final Future<?> future;

        OfFuture(Future<?> future) {
            this.future = future;
        }

        @Override
        Outcome outcome() {
            try {
                return future.isDone() ? outcomeWhenDone() : Outcome.PENDING;
            } catch (RuntimeException refusesToTell) {
                return Outcome.PENDING;
            }
        }

        /** Some futures throw for a raised interrupt flag even if they are done. */
        private Outcome outcomeWhenDone() {
            if (future.isCancelled()) {
                return Outcome.FAILED;
            }
            boolean interrupted = Thread.interrupted();
            try {
                future.get();
                return Outcome.SUCCEEDED;
            } catch (InterruptedException justNow) {
                interrupted = true;
                return Outcome.PENDING;
            } catch (UnsupportedOperationException refusesToTell) {
                return Outcome.PENDING;
            } catch (ExecutionException | RuntimeException failure) {
                return Outcome.FAILED;
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    /** A stage that is no {@code Future} cannot be asked. */
    private static final class OfStage extends FutureWatch {
        private volatile Outcome outcome = Outcome.PENDING;

        static OfStage watch(CompletionStage<?> stage) {
            OfStage watch = new OfStage();
            try {
                stage.whenComplete(watch::note);
            } catch (RuntimeException refusesToTell) {
                watch.outcome = Outcome.PENDING;
            }
            return watch;
        }

        private void note(@Nullable Object value, @Nullable Throwable failure) {
            outcome = failure == null ? Outcome.SUCCEEDED : Outcome.FAILED;
        }

        @Override
        Outcome outcome() {
            return outcome;
        }
    }
}

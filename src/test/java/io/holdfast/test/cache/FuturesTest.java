package io.holdfast.test.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Mutable;
import io.holdfast.test.cache.Promise.Kind;
import io.holdfast.test.support.Reachability;
import io.holdfast.test.support.Threads;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A future is kept until it fails. */
class FuturesTest {
    interface WithDefault {
        Object make();

        @Lazy
        default Object inherited() {
            return make();
        }
    }

    static class Loader<T> implements WithDefault, Freezable, Cloneable {
        @Mutable
        final Supplier<T> maker;

        Loader(Supplier<T> maker) {
            this.maker = maker;
        }

        @Override
        public Object make() {
            return maker.get();
        }

        @Lazy
        T lazy() {
            return maker.get();
        }

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        Object timed() {
            return maker.get();
        }

        @Cached(ttl = Long.MAX_VALUE)
        Object eternal() {
            return maker.get();
        }

        @Once
        Object once() {
            return maker.get();
        }

        @Override
        public Loader<?> clone() throws CloneNotSupportedException {
            return (Loader<?>) super.clone();
        }
    }

    /** Only the model's test uses it. */
    static class Statics {
        static Supplier<?> maker;

        @Lazy
        static Object shared() {
            return maker.get();
        }
    }

    enum Method {
        LAZY(Loader::lazy),
        TIMED(Loader::timed),
        ETERNAL(Loader::eternal),
        INHERITED(Loader::inherited),
        ONCE(Loader::once),
        STATIC(loader -> Statics.shared());

        final Function<Loader<?>, Object> call;

        Method(Function<Loader<?>, Object> call) {
            this.call = call;
        }
    }

    private final List<Promise> made = new ArrayList<>();

    @Test
    void futuresThatEndAtRandomTimesAreKeptAsTheModelSays() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            made.clear();
            Loader<Object> loader = new Loader<>(() -> {
                Promise promise = make(Kind.values()[random.nextInt(Kind.values().length)]);
                if (random.nextInt(3) == 0) {
                    end(promise, random);
                }
                return promise.future();
            });
            Statics.maker = loader.maker;
            Caches.invalidate(Statics.class);
            Map<Method, Promise> model = new EnumMap<>(Method.class);
            for (int step = 0; step < 200; step++) {
                int choice = random.nextInt(40);
                if (choice == 0) {
                    loader.freeze();
                } else if (choice == 1) {
                    Caches.invalidate(Statics.class);
                    model.remove(Method.STATIC);
                } else if (choice < 4) {
                    Caches.invalidate(loader);
                    model.keySet().retainAll(List.of(Method.ONCE, Method.STATIC));
                } else if (choice < 14 && !made.isEmpty()) {
                    end(made.get(made.size() - 1 - random.nextInt(Math.min(made.size(), 10))), random);
                } else {
                    Method method = Method.values()[random.nextInt(Method.values().length)];
                    assertCall(loader, method, model, "seed " + seed + ", step " + step + ", " + method);
                }
            }
        }
    }

    private void assertCall(Loader<?> loader, Method method, Map<Method, Promise> model, String where) {
        Promise kept = model.get(method);
        boolean runs = kept == null || (method != Method.ONCE && kept.source().isCompletedExceptionally());
        int before = made.size();

        Object result = method.call.apply(loader);

        assertThat(made.size() - before).as(where).isEqualTo(runs ? 1 : 0);
        if (runs) {
            model.put(method, made.get(before));
        }
        assertThat(result).as(where).isSameAs(model.get(method).future());
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPLETABLE", "MINIMAL_STAGE"})
    void aRetryInTheFuturesOwnCallbackGetsANewOne(Kind kind) {
        Loader<Object> loader = loaderOf(kind);
        CompletionStage<?> first = (CompletionStage<?>) loader.lazy();
        List<Object> retried = new ArrayList<>();
        first.whenComplete((value, failure) -> retried.add(loader.lazy()));

        made.get(0).fail();

        assertThat(retried).containsExactly(made.get(1).future());
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptedCallerGetsTheSameAnswersAndKeepsItsFlag(Kind kind) {
        Loader<Object> loader = loaderOf(kind);
        loader.lazy();
        made.get(0).fail();

        List<Object> seen = Threads.elsewhere(() -> {
            Thread.currentThread().interrupt();
            Object second = loader.lazy();
            made.get(1).succeed();
            return List.of(second, loader.lazy(), Thread.interrupted());
        });

        assertThat(seen.get(0)).isSameAs(made.get(1).future()).isSameAs(seen.get(1));
        assertThat(seen.get(2)).isEqualTo(true);
    }

    @Test
    void aPendingFutureDoesNotKeepItsOwnerAlive() {
        List<Reference<Object>> owners = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            owners.add(usedOwner(kind));
        }

        owners.forEach(Reachability::assertCollected);
        Reference.reachabilityFence(made);
    }

    @Test
    void callsLeaveNothingBehindInAPendingFuture() {
        for (Kind kind : List.of(Kind.COMPLETABLE, Kind.MINIMAL_STAGE)) {
            Loader<Object> loader = loaderOf(kind);
            for (int i = 0; i < 10; i++) {
                loader.lazy();
            }

            // A minimal stage tells its dependents only in its text.
            assertThat(loader.lazy().toString()).endsWith("[Not completed]");
        }
    }

    @Test
    void aCloneDoesNotShareAPendingFuture() throws Exception {
        Loader<Object> loader = loaderOf(Kind.COMPLETABLE);
        Object pending = loader.lazy();

        assertThat((Object) loader.clone().lazy()).isNotSameAs(pending);
        assertThat(loader.lazy()).isSameAs(pending);
    }

    @Test
    void threadsThatFindAFailureRunTheMethodOnceBetweenThem() {
        AtomicInteger runs = new AtomicInteger();
        Loader<CompletableFuture<Integer>> loader = new Loader<>(() -> {
            runs.incrementAndGet();
            return new CompletableFuture<>();
        });
        for (int round = 1; round <= 20; round++) {
            List<CompletableFuture<Integer>> seen = Threads.race(4, index -> loader.lazy());

            assertThat(seen).containsOnly(seen.get(0));
            assertThat(runs).hasValue(round);
            seen.get(0).cancel(false);
        }
    }

    @Test
    void aCallThatLearnsLateOfAFailureLeavesTheNewerResult() {
        Gate gate = new Gate();
        Thread self = Thread.currentThread();
        Loader<Future<String>> loader = new Loader<>(() -> new FutureTask<>(() -> "up") {
            @Override
            public boolean isDone() {
                if (Thread.currentThread() != self && isCancelled()) {
                    gate.pass();
                }
                return super.isDone();
            }
        });
        loader.lazy().cancel(false);
        Future<Future<String>> late = gate.startAndHold(loader::lazy);
        Future<String> newer = loader.lazy();

        gate.open();

        assertThat((Object) Threads.join(late)).isSameAs(newer);
        assertThat((Object) loader.lazy()).isSameAs(newer);
    }

    @Test
    void aFutureThatRefusesToTellIsKept() {
        Loader<Object> loader = new Loader<>(() -> new FutureTask<>(() -> "up") {
            @Override
            public boolean isDone() {
                throw new UnsupportedOperationException();
            }
        });

        assertThat(loader.lazy()).isSameAs(loader.lazy());
    }

    private Reference<Object> usedOwner(Kind kind) {
        Loader<Object> loader = loaderOf(kind);
        loader.lazy();
        loader.timed();
        return new WeakReference<>(loader);
    }

    private Loader<Object> loaderOf(Kind kind) {
        return new Loader<>(() -> make(kind).future());
    }

    private Promise make(Kind kind) {
        Promise promise = Promise.of(kind);
        made.add(promise);
        return promise;
    }

    private static void end(Promise promise, Random random) {
        switch (random.nextInt(3)) {
            case 0 -> promise.succeed();
            case 1 -> promise.fail();
            default -> promise.cancel();
        }
    }
}

package io.holdfast.test.cache;

import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Caches;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class CachedTest {
    private static final long TTL = SECONDS.toNanos(5);

    private final Prices prices = new Prices();
    private Object realClock;
    private long now;

    class Prices {
        int runs;
        long takes;
        boolean offline;

        @Cached(ttl = 5, unit = SECONDS)
        int rate() {
            if (offline) {
                throw new IllegalStateException("offline");
            }
            now += takes;
            return ++runs;
        }

        @Cached(ttl = 5)
        CompletableFuture<Integer> quote() {
            return new CompletableFuture<>();
        }

        @Cached(ttl = 5)
        String note() {
            runs++;
            return null;
        }

        @Cached(ttl = Long.MAX_VALUE, unit = DAYS)
        int eternal() {
            return ++runs;
        }

        @Cached(ttl = Long.MAX_VALUE - 1, unit = NANOSECONDS)
        int nearlyEternal() {
            return ++runs;
        }

        @Cached(ttl = 1, unit = NANOSECONDS)
        static Object fleeting() {
            return new Object();
        }
    }

    @BeforeEach
    void takeOverTheClock() throws ReflectiveOperationException {
        realClock = swapClock((LongSupplier) () -> now);
    }

    @AfterEach
    void giveTheClockBack() throws ReflectiveOperationException {
        swapClock(realClock);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, Long.MIN_VALUE, Long.MAX_VALUE - 1})
    void aValueLivesForExactlyItsTimeWhereverTheClockStarts(long start) {
        now = start;
        prices.rate();
        assertThat(prices.rate()).isEqualTo(1);

        now += TTL - 1;
        assertThat(prices.rate()).isEqualTo(1);

        now++;
        assertThat(List.of(prices.rate(), prices.rate())).containsOnly(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFutureExpiresByTheTimeOfItsCallWhetherOrNotItHasSucceeded(boolean succeeds) {
        CompletableFuture<Integer> first = prices.quote();
        now += TTL - 1;
        if (succeeds) {
            first.complete(1);
        }

        assertThat(prices.quote()).isSameAs(first);
        now++;
        assertThat(prices.quote()).isNotSameAs(first);
    }

    @Test
    void theTimeStartsWhenASlowComputationEnds() {
        prices.takes = 10 * TTL;
        prices.rate();

        now += TTL - 1;

        assertThat(prices.rate()).isEqualTo(1);
    }

    @Test
    void theLongestTimesDoNotOverflow() {
        now = 1_000;
        assertThat(List.of(prices.eternal(), prices.nearlyEternal())).containsExactly(1, 2);

        now += DAYS.toNanos(100_000);

        assertThat(List.of(prices.eternal(), prices.nearlyEternal())).containsExactly(1, 2);
    }

    @Test
    void nullIsKeptAndTheUnitIsSecondsByDefault() {
        prices.note();
        now += TTL - 1;
        assertThat(prices.note()).isNull();
        assertThat(prices.runs).isEqualTo(1);

        now++;
        prices.note();
        assertThat(prices.runs).isEqualTo(2);
    }

    @Test
    void anExpiredValueDoesNotStandInForAFailedComputation() {
        prices.rate();
        now += TTL;

        prices.offline = true;
        assertThatThrownBy(prices::rate).hasMessage("offline");
        assertThatThrownBy(prices::rate).hasMessage("offline");

        prices.offline = false;
        assertThat(prices.rate()).isEqualTo(2);
    }

    @Test
    void invalidationEndsTheTimeAndTheNextValueGetsAWholeOne() {
        prices.rate();
        now += TTL - 1;

        Caches.invalidate(prices);
        assertThat(prices.rate()).isEqualTo(2);

        now += TTL - 1;
        assertThat(prices.rate()).isEqualTo(2);
    }

    @Test
    void aStaticValueExpiresToo() {
        Object first = Prices.fleeting();
        assertThat(Prices.fleeting()).isSameAs(first);

        now++;

        assertThat(Prices.fleeting()).isNotSameAs(first);
    }

    private static Object swapClock(Object clock) throws ReflectiveOperationException {
        Field source = Class.forName("io.holdfast.cache.internal.Ticker").getDeclaredField("source");
        source.setAccessible(true);
        Object previous = source.get(null);
        source.set(null, clock);
        return previous;
    }
}

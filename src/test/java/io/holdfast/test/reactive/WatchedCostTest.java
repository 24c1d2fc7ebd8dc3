package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A call that is quick on a plain collection does not copy a watched one. Allocated bytes show a copy. */
class WatchedCostTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int SIZE = 20_000;
    private static final int CALLS = 20;

    @Reactive
    static class Log {
        final List<Integer> list = new ArrayList<>();
        final Deque<Integer> deque = new ArrayDeque<>();
        final BlockingDeque<Integer> blocking = new LinkedBlockingDeque<>();
        final Map<Integer, Integer> map = new HashMap<>();
        final Map<Integer, Integer> cache = new LinkedHashMap<>(16, 0.75f, true);
        final Map<Integer, Integer> concurrent = new ConcurrentHashMap<>();

        @Computed
        int size() {
            return list.size() + deque.size() + blocking.size() + map.size() + cache.size() + concurrent.size();
        }
    }

    interface Call {
        void on(Log log, int number) throws Exception;
    }

    private static final Log LOG = filled();

    private static Log filled() {
        Log log = new Log();
        Map<Integer, Integer> numbers = new HashMap<>();
        Stream.iterate(0, number -> number + 1).limit(SIZE).forEach(number -> numbers.put(number, number));
        for (Collection<Integer> collection : List.of(log.list, log.deque, log.blocking)) {
            collection.addAll(numbers.keySet());
        }
        List.of(log.map, log.cache, log.concurrent).forEach(map -> map.putAll(numbers));
        return log;
    }

    static Stream<Named<Call>> calls() {
        return Stream.of(
                Named.of("addLast", (log, number) -> log.deque.addLast(number)),
                Named.of("addFirst", (log, number) -> log.deque.addFirst(number)),
                Named.of("put on a queue", (log, number) -> log.blocking.put(number)),
                Named.of("putFirst", (log, number) -> log.blocking.putFirst(number)),
                Named.of(
                        "sort of a part",
                        (log, number) -> log.list.subList(0, 2).sort(null)),
                Named.of("put on a cache", (log, number) -> log.cache.put(-number, number)),
                Named.of(
                        "add of an entry",
                        (log, number) -> log.concurrent.entrySet().add(Map.entry(-number, number))),
                Named.of(
                        "first entry",
                        (log, number) -> log.map.entrySet().stream().findFirst().orElseThrow()));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aQuickCallCopiesNothing(Call call) throws Exception {
        long least = Long.MAX_VALUE;
        for (int number = 1; number <= CALLS; number++) {
            LOG.size();
            long before = THREADS.getCurrentThreadAllocatedBytes();
            call.on(LOG, number);
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least)
                .as("bytes, of which a copy takes four for each element")
                .isLessThan(SIZE);
    }

    @Test
    void aReadOfAViewAllocatesNothing() {
        List<Integer> list = LOG.list;
        list.get(0);

        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int index = 0; index < SIZE; index++) {
            list.get(index);
        }

        assertThat((THREADS.getCurrentThreadAllocatedBytes() - before) / SIZE).isZero();
    }
}

package io.holdfast.test.cache;

import static io.holdfast.test.support.Reachability.assertCollected;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.holdfast.cache.Cached;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a cache allocates, and what it keeps alive. */
@Tag(Tiers.SLOW)
class FootprintTest {
    interface WithDefault {
        @Lazy
        default long inherited() {
            return 1L << 40;
        }
    }

    enum Constant implements WithDefault {
        ONE
    }

    static class Numbers implements WithDefault {
        @Lazy
        Future<Long> pending() {
            return new CompletableFuture<>();
        }

        @Lazy
        Future<Long> done() {
            return CompletableFuture.completedFuture(1L);
        }

        @Lazy
        static double ofClass() {
            return 1e9;
        }

        @Lazy
        long big() {
            return 1L << 41;
        }

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        int timed() {
            return 1 << 20;
        }

        @Once
        long first(long argument) {
            return argument;
        }

        @Lazy
        List<Numbers> self() {
            return List.of(this);
        }

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        List<Numbers> timedSelf() {
            return self();
        }
    }

    @Test
    void aHitAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Numbers numbers = new Numbers();
        double once = readAll(numbers);
        // Too few for the JIT to optimize allocations away. The best round counts, as linking may allocate in any one.
        int calls = 200;
        long least = Long.MAX_VALUE;

        for (int round = 0; round < 5; round++) {
            double sum = 0;
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < calls; i++) {
                sum += readAll(numbers);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            assertThat(sum).isEqualTo(calls * once);
        }

        assertThat(least).isLessThan(calls);
    }

    @Test
    void valuesThatPointAtTheirOwnerDoNotKeepItAlive() {
        Numbers numbers = new Numbers();
        numbers.timedSelf();
        Reference<Object> owner = new WeakReference<>(numbers);

        numbers = null;

        assertCollected(owner);
    }

    @Test
    void anInvalidatedValueIsLetGo() {
        Numbers numbers = new Numbers();
        Reference<Object> value = new WeakReference<>(numbers.timedSelf());

        Caches.invalidate(numbers);

        assertCollected(value);
        Reference.reachabilityFence(numbers);
    }

    @Test
    void hundredsOfMethodsKeepApartAndLetTheirClassLoaderGo(@TempDir Path folder) throws Exception {
        String methods = IntStream.range(0, 150)
                .mapToObj(i -> "@Lazy public Object a%1$d() { return new Many(); }\n".formatted(i)
                        + "@Lazy public static Object b%1$d() { return new Many(); }\n".formatted(i))
                .collect(Collectors.joining());
        Path sources = Compilers.write(
                folder.resolve("src"),
                "Many.java",
                "import io.holdfast.cache.Lazy; public class Many {" + methods + "}");
        assertThat(Compilers.ajc(sources, folder.resolve("out"))).isEmpty();

        assertCollected(useAndDiscard(folder.resolve("out")));
    }

    private static Reference<Object> useAndDiscard(Path classes) throws Exception {
        try (URLClassLoader loader = Compilers.load(classes)) {
            Object many = loader.loadClass("Many").getConstructor().newInstance();

            assertThat(values(many)).hasSize(300).doesNotHaveDuplicates().isEqualTo(values(many));
            return new WeakReference<>(loader);
        }
    }

    private static List<Object> values(Object many) throws ReflectiveOperationException {
        Object[] values = new Object[300];
        for (int i = 0; i < values.length; i++) {
            Method method = many.getClass().getMethod((i % 2 == 0 ? "a" : "b") + i / 2);
            values[i] = method.invoke(many);
        }
        return List.of(values);
    }

    private static double readAll(Numbers numbers) {
        return (numbers.pending() == numbers.done() ? 0 : 1)
                + Numbers.ofClass()
                + numbers.big()
                + numbers.timed()
                + numbers.first(1L << 42)
                + numbers.inherited()
                + Constant.ONE.inherited();
    }
}

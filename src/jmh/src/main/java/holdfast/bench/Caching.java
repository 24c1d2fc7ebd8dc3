package holdfast.bench;

import com.google.common.base.Suppliers;
import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lombok.Getter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Hits only: every value is computed before the warm-up ends. */
@State(Scope.Thread)
public class Caching {
    static class Catalog {
        @Lazy
        static String shared() {
            return compute();
        }

        @Lazy
        String first() {
            return compute();
        }

        @Lazy
        String second() {
            return compute();
        }

        @Lazy
        String third() {
            return compute();
        }

        @Lazy
        String fourth() {
            return compute();
        }

        @Lazy
        String fifth() {
            return compute();
        }

        @Lazy
        String sixth() {
            return compute();
        }

        @Lazy
        String seventh() {
            return compute();
        }

        @Lazy
        String last() {
            return compute();
        }

        @Once
        String opened(int port) {
            return compute();
        }

        @Cached(ttl = 1, unit = TimeUnit.HOURS)
        String rate() {
            return compute();
        }

        List<String> all() {
            return List.of(first(), second(), third(), fourth(), fifth(), sixth(), seventh(), last());
        }
    }

    static class CatalogByHand {
        private static final long TTL = TimeUnit.HOURS.toNanos(1);

        private String title;
        private volatile boolean hasTitle;
        private volatile Timed rate;

        /** A flag and not a null test, because null is a value. */
        String title() {
            if (!hasTitle) {
                synchronized (this) {
                    if (!hasTitle) {
                        title = compute();
                        hasTitle = true;
                    }
                }
            }
            return title;
        }

        String rate() {
            Timed kept = rate;
            return kept != null && System.nanoTime() - kept.since < TTL ? kept.value : refresh(kept);
        }

        private synchronized String refresh(Timed stale) {
            if (rate == stale) {
                rate = new Timed(compute(), System.nanoTime());
            }
            return rate.value;
        }

        private record Timed(String value, long since) {}
    }

    static class LombokCatalog {
        @Getter(lazy = true)
        private final String title = compute();
    }

    static class GuavaCatalog {
        private final Supplier<String> title = Suppliers.memoize(Caching::compute);
        private final Supplier<String> rate = Suppliers.memoizeWithExpiration(Caching::compute, Duration.ofHours(1));
    }

    private final Catalog catalog = new Catalog();
    private final CatalogByHand byHand = new CatalogByHand();
    private final LombokCatalog lombok = new LombokCatalog();
    private final GuavaCatalog guava = new GuavaCatalog();
    private final JcabiCatalog jcabi = new JcabiCatalog();

    public Caching() {
        catalog.all();
    }

    static String compute() {
        return Long.toString(System.nanoTime());
    }

    @Benchmark
    public String lazyFirst(Crowd crowd) {
        return catalog.first();
    }

    @Benchmark
    public String lazyLast(Crowd crowd) {
        return catalog.last();
    }

    @Benchmark
    public String lazyStatic(Crowd crowd) {
        return Catalog.shared();
    }

    @Benchmark
    public String once(Crowd crowd) {
        return catalog.opened(80);
    }

    @Benchmark
    public String lazyByHand() {
        return byHand.title();
    }

    @Benchmark
    public String lazyLombok() {
        return lombok.getTitle();
    }

    @Benchmark
    public String lazyGuava() {
        return guava.title.get();
    }

    @Benchmark
    public String lazyJcabi() {
        return jcabi.title();
    }

    @Benchmark
    public String cached(Crowd crowd) {
        return catalog.rate();
    }

    @Benchmark
    public String cachedByHand() {
        return byHand.rate();
    }

    @Benchmark
    public String cachedGuava() {
        return guava.rate.get();
    }
}

package cache;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import java.util.concurrent.TimeUnit;

class CacheNearMisses<T> {
    @Once
    void start(int port) {}

    @Cached(ttl = 1, unit = TimeUnit.NANOSECONDS)
    int shortest() {
        return 1;
    }

    @Cached(ttl = Long.MAX_VALUE, unit = TimeUnit.DAYS)
    static int longest() {
        return 1;
    }

    static class OnlyPrivate<T> {
        @Lazy
        private T value() {
            return null;
        }
    }
}

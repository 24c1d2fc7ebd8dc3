package cache;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;

class LazyAndCached {
    @Lazy
    @Cached(ttl = 5)
    // expect(ajc, check, run): LazyAndCached.total() has more than one of @Lazy, @Once and @Cached, which keep a result
    // for different times. Choose one. [cache-conflict]
    int total() {
        return 1;
    }
}

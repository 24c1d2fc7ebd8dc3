package cache;

import io.holdfast.cache.Cached;

class CachedTtlZero {
    @Cached(ttl = 0)
    // expect(ajc, check, run): CachedTtlZero.rate() has a ttl below 1, so @Cached would keep nothing. Give it a ttl of
    // 1 or more. [cache-ttl]
    int rate() {
        return 1;
    }
}

package cache;

import io.holdfast.cache.Cached;

class CachedTtlNegative {
    @Cached(ttl = -1)
    // expect(check, run): CachedTtlNegative.rate() has a ttl below 1, so @Cached would keep nothing. Give it a ttl of 1
    // or more. [cache-ttl]
    int rate() {
        return 1;
    }
}

package cache;

import io.holdfast.cache.Lazy;

class LazyVoid {
    @Lazy
    // expect(ajc, check, run): LazyVoid.load() is void, so @Lazy and @Cached have no result to keep. Use @Once to run
    // it one time. [cache-void]
    void load() {}
}

package cache;

import io.holdfast.cache.Cached;

class CachedParameters {
    @Cached(ttl = 5)
    // expect(ajc, check, run): CachedParameters.price(String) has parameters, but @Lazy and @Cached keep one result
    // whatever the arguments. Remove the parameters, or use @Once if the first call's arguments are meant to win.
    // [cache-parameters]
    int price(String item) {
        return item.length();
    }
}

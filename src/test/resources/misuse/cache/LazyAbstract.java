package cache;

import io.holdfast.cache.Lazy;

interface LazyAbstract {
    @Lazy
    // expect(check, run): LazyAbstract.total() is abstract or native, so it has no body whose result could be kept, and
    // overrides do not inherit @Lazy, @Once or @Cached. Annotate a method that has a body. [cache-no-body]
    int total();
}

package cache;

import io.holdfast.cache.Once;

class OnceNative {
    @Once
    // expect(check, run): OnceNative.load() is abstract or native, so it has no body whose result could be kept, and
    // overrides do not inherit @Lazy, @Once or @Cached. Annotate a method that has a body. [cache-no-body]
    static native void load();
}

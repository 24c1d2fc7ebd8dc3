package lock;

import io.holdfast.lock.Guarded;

class GuardedDefaultMethod {
    interface Counter {
        default void add() {}
    }

    @Guarded
    // expect(check, run): GuardedDefaultMethod.Impl is @Guarded, but inherits GuardedDefaultMethod.Counter.add() from
    // outside the lock's reach. Put @Guarded on the superclass, or override each method and make each field private.
    // [guarded-inherited]
    static class Impl implements Counter {}
}

package lock;

import io.holdfast.lock.Guarded;

class GuardedInherited {
    static class Base {
        int total;

        void add() {}
    }

    @Guarded
    // expect(check, run): GuardedInherited.Sub is @Guarded, but inherits GuardedInherited.Base.add(),
    // GuardedInherited.Base.total from outside the lock's reach. Put @Guarded on the superclass, or override each
    // method and make each field private. [guarded-inherited]
    static class Sub extends Base {}
}

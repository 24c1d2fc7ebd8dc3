package lock;

import io.holdfast.lock.Guarded;

class GuardedInterface {
    @Guarded
    // expect(ajc, check, run): GuardedInterface.Counter is an interface, and classes do not inherit @Guarded from one.
    // Put it on the implementing classes. [guarded-interface]
    interface Counter {
        void add();
    }
}

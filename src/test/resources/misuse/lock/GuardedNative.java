package lock;

import io.holdfast.lock.Guarded;

@Guarded
class GuardedNative {
    // expect(check, run): GuardedNative.flush() is native, so no lock can be taken around it. Make it private, and call
    // it from a plain method. [guarded-native]
    native void flush();
}

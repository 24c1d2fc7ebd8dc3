package forward;

import io.holdfast.forward.Forwardable;

class ForwardNative implements Forwardable {
    // expect(check, run): ForwardNative.flush() is native, so it would run on the forwarded object. Make it private,
    // and call it from a plain method. [forward-native]
    native void flush();
}

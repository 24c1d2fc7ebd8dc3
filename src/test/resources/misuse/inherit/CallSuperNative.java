package inherit;

import io.holdfast.inherit.CallSuper;

class CallSuperNative {
    @CallSuper
    void close() {}

    static class Device extends CallSuperNative {
        // expect(check, run): CallSuperNative.Device.close() is native, so its part in a @CallSuper chain cannot be
        // seen. Give it a Java body that calls a private native method. [call-super-native]
        native void close();
    }
}

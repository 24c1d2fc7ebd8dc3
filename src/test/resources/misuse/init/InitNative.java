package init;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;

@RequiresInit
class InitNative {
    @Initializer
    void load() {}

    // expect(check, run): InitNative.read() is native, so no initialization rule can run around it. Give it a Java body
    // that calls a private native method. [init-native]
    native int read();
}

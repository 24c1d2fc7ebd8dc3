package call;

import io.holdfast.call.Intercept;

@Intercept(Pass.class)
class InterceptNative {
    // expect(check, run): InterceptNative.poke() is native, so no interceptor can run around it. Call it, as a private
    // method, from a plain method that is intercepted. [intercept-native]
    native void poke();

    private native void peek();
}

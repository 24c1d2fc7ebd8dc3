package inherit;

import io.holdfast.inherit.CallSuper;

class CallSuperAutoResult {
    @CallSuper(auto = true)
    // expect(ajc, check, run): CallSuperAutoResult.size() returns a value, which a call made by
    // @CallSuper(auto = true) would lose. Make it void, or remove auto = true. [call-super-auto-result]
    int size() {
        return 0;
    }
}

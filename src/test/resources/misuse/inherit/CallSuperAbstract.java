package inherit;

import io.holdfast.inherit.CallSuper;

abstract class CallSuperAbstract {
    @CallSuper
    // expect(check, run): CallSuperAbstract.close() is abstract, so no override can call it as @CallSuper demands.
    // Give it a body, or remove the annotation. [call-super-abstract]
    abstract void close();
}

package inherit;

import io.holdfast.inherit.CallSuper;

class CallSuperNotOverridable<T> {
    @CallSuper
    // expect(ajc, check, run): CallSuperNotOverridable.create() is static, private or final, so @CallSuper has no
    // override to bind. Remove the modifier or the annotation. [call-super-not-overridable]
    static void create() {}

    @CallSuper
    // expect(ajc, check, run): CallSuperNotOverridable.open() is static, private or final, so @CallSuper has no
    // override to bind. Remove the modifier or the annotation. [call-super-not-overridable]
    private void open() {}

    @CallSuper
    // expect(ajc, check, run): CallSuperNotOverridable.close() is static, private or final, so @CallSuper has no
    // override to bind. Remove the modifier or the annotation. [call-super-not-overridable]
    final void close() {}
}

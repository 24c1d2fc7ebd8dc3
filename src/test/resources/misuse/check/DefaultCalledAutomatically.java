package check;

import io.holdfast.freeze.Freezable;
import io.holdfast.inherit.CallSuper;

class DefaultCalledAutomatically implements Freezable {
    @Override
    @CallSuper(auto = true)
    public void freeze() {
        Freezable.super.freeze();
    }

    static class Sub extends DefaultCalledAutomatically {
        @Override
        public void freeze() {}
    }
}

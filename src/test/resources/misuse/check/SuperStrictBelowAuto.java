package check;

import io.holdfast.inherit.CallSuper;

class SuperStrictBelowAuto {
    static class Base {
        @CallSuper(auto = true)
        void start(boolean fast) {}
    }

    static class Middle extends Base {
        @Override
        @CallSuper
        void start(boolean fast) {}
    }

    static class Child extends Middle {
        @Override
        void start(boolean fast) {
            // expect(check): SuperStrictBelowAuto.Child.start(boolean) can return without calling super.start(...),
            // which @CallSuper on SuperStrictBelowAuto.Middle.start(boolean) requires. Make that call on every path
            // that returns, outside any lambda. [missing-super-call]
            return;
        }
    }
}
